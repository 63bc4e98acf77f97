#include "gl_backend/rendering/render_thread.h"

#include <exception>

#include "gl_backend/driver/context.h"
#include "gl_backend/host/before_exit.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/process.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

std::unique_ptr<RenderThread> RenderThread::start(WindowHandle window, const RecorderOptions& options) noexcept try {
    std::unique_ptr<Context> context = Context::create(window, options.debug);
    if (!context) return nullptr;
    std::unique_ptr<RenderThread> thread(new RenderThread(std::move(context), options));
    return thread->queue_.wait_until_open() ? std::move(thread) : nullptr;
} catch (const std::exception& failure) {
    log::error("The renderer could not be created: {}", failure.what());
    return nullptr;
}

RenderThread::RenderThread(std::unique_ptr<Context> context, RecorderOptions options)
    : context_(std::move(context)),
      options_(std::move(options)),
      thread_([](void* self) { static_cast<RenderThread*>(self)->run(); }, this) {
    try {
        platform::call_before_exit([](void* queue) { static_cast<Queue*>(queue)->drain(); }, &queue_);
    } catch (const std::bad_alloc&) {
        // The thread has started, so it is too late to fail.
    }
}

RenderThread::~RenderThread() {
    platform::cancel_before_exit(&queue_);
    if (platform::process_is_exiting()) {
        // The driver may be gone, or have lost its threads.
        [[maybe_unused]] const Context* abandoned = context_.release();
    } else if (queue_.wait_until_open()) {
        queue_.flush();
        queue_.close();
    }
}

void RenderThread::prepare_window(WindowHandle window) { context_->prepare(window); }

void RenderThread::run() noexcept {
    const platform::InDriver in_driver;
    if (!context_->attach()) return queue_.close();
    try {
        Renderer renderer(*context_, options_);
        queue_.open();
        serve(renderer);
    } catch (const std::exception& failure) {
        log::error("The render thread could not start: {}", failure.what());
        queue_.close();
    }
    context_->detach();
}

void RenderThread::serve(Renderer& renderer) noexcept {
    for (;;) {
        platform::leave_driver();
        Queue::Chunk* chunk = queue_.next_chunk();
        platform::enter_driver();
        if (!chunk) return;
        renderer.commit_stream(chunk->stream_position);
        for (std::byte* command = chunk->commands.data(); command != chunk->end;) {
            try {
                Queue::run(command, renderer);
            } catch (const std::exception& failure) {
                renderer.invalidate_state();
                log::error("The render thread skipped a command: {}", failure.what());
            }
        }
        queue_.retire_chunk();
    }
}

}  // namespace reglaze::gl
