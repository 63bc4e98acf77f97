#include "gl_backend/rendering/render_thread.h"

#include <exception>
#include <tuple>
#include <utility>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/before_exit.h"
#include "gl_backend/host/driver_call.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/process.h"
#include "gl_backend/host/work_while_blocked.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

std::unique_ptr<RenderThread> RenderThread::start(WindowHandle window, const RecorderOptions& options) noexcept try {
    // A new context would have to wait for the driver, which is waiting for us.
    if (platform::DriverCall::is_under_way()) {
        log::unsupported("The OpenGL driver or an overlay asked for a device from inside an OpenGL call, and got none");
        return nullptr;
    }
    std::unique_ptr<Context> context = driver_info() ? create_platform_context(window, options.debug) : nullptr;
    if (!context) return nullptr;
    std::unique_ptr<RenderThread> thread(new RenderThread(std::move(context), options));
    const bool started =
        thread->try_to_start_thread() ? thread->queue_.wait_until_open() : thread->run_on_this_thread(false);
    return started ? std::move(thread) : nullptr;
} catch (const std::exception& failure) {
    log::no_device("The renderer could not be created: {}", failure.what());
    return nullptr;
}

RenderThread::RenderThread(std::unique_ptr<Context> context, RecorderOptions options)
    : context_(std::move(context)), options_(std::move(options)) {
    platform::call_before_exit([](void* self) { static_cast<RenderThread*>(self)->wait_until_idle(); }, this);
    queue_.call_after_each_flush(
        [](void* self) {
            auto& that = *static_cast<RenderThread*>(self);
            if (that.chunk_) return;
            if (that.try_to_start_thread() ? !that.queue_.wait_until_open() : !that.run_on_this_thread(false))
                that.queue_.close();
        },
        this);
}

RenderThread::~RenderThread() {
    platform::cancel_before_exit(this);
    if (platform::process_is_exiting()) {
        // The driver may be gone, or have lost its threads.
        std::ignore = renderer_.release();
        std::ignore = context_.release();
        return;
    }
    queue_.call_after_each_flush(nullptr, nullptr);
    queue_.flush();
    queue_.close();
    if (!thread_ && renderer_) run_on_this_thread(true);
}

bool RenderThread::try_to_start_thread() noexcept try {
    if (!platform::threads_can_start()) return false;
    thread_.emplace([](void* self) { static_cast<RenderThread*>(self)->run(); }, this);
    queue_.call_after_each_flush(nullptr, nullptr);
    return true;
} catch (const std::exception&) {
    return false;
}

bool RenderThread::attach() noexcept {
    if (!context_->attach()) {
        // Its GL objects cannot be deleted without the context.
        std::ignore = renderer_.release();
        return false;
    }
    try {
        if (!renderer_) renderer_ = std::make_unique<Renderer>(*context_, options_);
        return true;
    } catch (const std::exception& failure) {
        log::no_device("The renderer could not start: {}", failure.what());
        context_->detach();
        return false;
    }
}

void RenderThread::prepare_window(WindowHandle window) { context_->prepare(window); }

void RenderThread::detach() noexcept {
    renderer_.reset();
    context_->detach();
}

bool RenderThread::run_on_this_thread(bool last_time) noexcept {
    const platform::DriverCall driver_call;
    if (!attach()) return false;
    while (run_chunk()) continue;
    if (last_time)
        detach();
    else
        context_->release();
    return true;
}

void RenderThread::run() noexcept {
    const platform::DriverCall driver_call;
    {
        const platform::DelayExit delay_exit;
        if (!attach()) return queue_.close();
        // The game's thread is waiting for the queue to open, and so is not in DllMain.
        renderer_->allow_link_thread();
    }
    queue_.open();
    for (bool busy = false; busy || queue_.wait_for_chunk();) {
        const platform::DelayExit delay_exit;
        busy = run_chunk() || precompile_next();
    }
    const platform::DelayExit delay_exit;
    detach();
}

// A command may call this again, by way of present(). The inner call then finishes the chunk.
bool RenderThread::run_chunk() noexcept {
    if (!chunk_) {
        chunk_ = queue_.next_chunk();
        if (!chunk_) return false;
        precompiling_paused_ = false;
        renderer_->commit_stream(chunk_->stream_position);
        command_ = chunk_->commands.data();
    }
    while (chunk_ && command_ != chunk_->end) {
        try {
            Queue::run(command_, *renderer_);
        } catch (const std::exception& failure) {
            renderer_->invalidate_state();
            log::error("The render thread skipped a command: {}", failure.what());
        }
    }
    if (std::exchange(chunk_, nullptr)) queue_.retire_chunk();
    return true;
}

bool RenderThread::precompile_next() noexcept try {
    const platform::Guard guard(&precompiling_);
    return !precompiling_paused_ && renderer_->precompile_next();
} catch (const std::exception& failure) {
    log::warning("A shader could not be compiled ahead of its first draw: {}", failure.what());
    return false;
}

void RenderThread::wait_until_idle() noexcept {
    queue_.drain();
    precompiling_paused_ = true;
    const platform::Guard guard(&precompiling_);
    if (renderer_) renderer_->pause_link_thread();
}

void RenderThread::present(Frame frame) {
    // If an overlay waits for the queue from inside a swap, the frames that come up meanwhile cannot be swapped.
    if (presenting_) return;
    const auto set_presenting = [this](bool value) { queue_.expect_window_messages(presenting_ = value); };
    set_presenting(true);
    try {
        if (renderer_->draw_to_window(frame)) swap(frame.interval);
    } catch (const std::exception&) {
        set_presenting(false);
        throw;
    }
    set_presenting(false);
}

// Later commands may destroy what the frame was made of, so they can run only from here on.
void RenderThread::swap(unsigned interval) {
    const auto keep_running = [](void* self) {
        auto& that = *static_cast<RenderThread*>(self);
        that.renderer_->invalidate_state();
        that.run_chunk();
    };
    const platform::WorkWhileBlocked work(keep_running, this);
    context_->swap(interval);
}

}  // namespace reglaze::gl
