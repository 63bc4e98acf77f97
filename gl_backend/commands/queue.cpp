#include "gl_backend/commands/queue.h"

#include <array>

#include "gl_backend/context/context.h"
#include "gl_backend/log/log.h"
#include "gl_backend/pipeline/renderer.h"
#include "gl_backend/platform/before_exit.h"
#include "gl_backend/platform/process.h"

namespace reglaze::gl {

struct Queue::Chunk {
    std::byte* end;
    uint64_t stream_position;
    alignas(alignment) std::array<std::byte, chunk_bytes> commands;
};

Queue::Queue(std::unique_ptr<Context> context, RecorderOptions options)
    : chunks_(std::make_unique_for_overwrite<Chunk[]>(chunk_count)),
      context_(std::move(context)),
      options_(std::move(options)),
      thread_([](void* self) { static_cast<Queue*>(self)->run(); }, this) {
    open_chunk();
    const auto drain = [](void* self) {
        Queue& queue = *static_cast<Queue*>(self);
        const platform::Guard guard(&queue.monitor_);
        for (const Ticket last = queue.submitted_; queue.executed_ < last;) queue.monitor_.wait();
    };
    try {
        platform::call_before_exit(drain, this);
    } catch (const std::bad_alloc&) {
        // The thread has started, so it is too late to fail.
    }
}

Queue::~Queue() {
    platform::cancel_before_exit(this);
    if (platform::process_is_exiting()) {
        // The driver may be gone, or have lost its threads.
        [[maybe_unused]] const Context* abandoned = context_.release();
    } else if (started()) {
        flush();
        set_phase(Phase::Stopping);
    }
}

bool Queue::started() noexcept {
    const platform::Guard guard(&monitor_);
    while (phase_ == Phase::Starting) monitor_.wait();
    return phase_ == Phase::Running;
}

void Queue::recover(Renderer& renderer, const std::exception& failure) noexcept {
    renderer.state.forget_all();  // the command may have stopped halfway through applying it
    log::error("The render thread skipped a command: {}", failure.what());
}

void Queue::open_chunk() noexcept {
    cursor_ = chunks_[submitted_ % chunk_count].commands.data();
    end_ = cursor_ + chunk_bytes;
}

Queue::Ticket Queue::flush() noexcept {
    Chunk& chunk = chunks_[submitted_ % chunk_count];
    if (cursor_ != chunk.commands.data() && !platform::process_is_exiting()) {
        chunk.end = cursor_;
        chunk.stream_position = stream_position_;
        const platform::Guard guard(&monitor_);
        ++submitted_;
        monitor_.notify_all();
        while (submitted_ - executed_ == chunk_count) monitor_.wait();
    }
    open_chunk();
    return submitted_;
}

void Queue::wait(Ticket ticket) noexcept {
    if (platform::process_is_exiting()) return;
    const platform::Guard guard(&monitor_);
    while (executed_ < ticket) monitor_.wait();
}

void Queue::set_phase(Phase phase) noexcept {
    const platform::Guard guard(&monitor_);
    phase_ = phase;
    monitor_.notify_all();
}

void Queue::run() noexcept {
    const platform::InDriver in_driver;
    if (!context_->attach()) return set_phase(Phase::Failed);
    try {
        Renderer renderer(*context_, options_);
        set_phase(Phase::Running);
        serve(renderer);
    } catch (const std::exception& failure) {
        log::error("The render thread could not start: {}", failure.what());
        set_phase(Phase::Failed);
    }
    context_->detach();
}

bool Queue::await_chunk(Ticket next) noexcept {
    const platform::Guard guard(&monitor_);
    executed_ = next;
    monitor_.notify_all();
    while (submitted_ == next && phase_ == Phase::Running) monitor_.wait();
    return submitted_ != next;
}

void Queue::serve(Renderer& renderer) noexcept {
    for (Ticket next = 0;; ++next) {
        platform::leave_driver();
        const bool more = await_chunk(next);
        platform::enter_driver();
        if (!more) return;
        Chunk& chunk = chunks_[next % chunk_count];
        renderer.stream.make_visible(chunk.stream_position);
        for (std::byte* command = chunk.commands.data(); command != chunk.end;)
            command = (*std::launder(reinterpret_cast<Runner*>(command)))(command, renderer);
    }
}

}  // namespace reglaze::gl
