// The thread that owns a device's GL context and runs the commands of its queue.
#pragma once

#include <memory>

#include "gl_backend/commands/options.h"
#include "gl_backend/commands/queue.h"
#include "gl_backend/commands/window.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {

class Context;

// The game's thread creates and destroys this object, and writes to its queue.
class RenderThread {
public:
    // Returns null, with the cause in the log, if the driver gives no context that suits `window`.
    static std::unique_ptr<RenderThread> start(WindowHandle window, const RecorderOptions& options) noexcept;
    // Runs the commands that are left.
    ~RenderThread();

    // Call this before queuing a frame for the window. Throws std::bad_alloc.
    void prepare_window(WindowHandle window);

    Queue& queue() { return queue_; }
    const RecorderOptions& options() const { return options_; }

private:
    RenderThread(std::unique_ptr<Context> context, RecorderOptions options);

    void run() noexcept;
    void serve(Renderer& renderer) noexcept;

    std::unique_ptr<Context> context_;
    const RecorderOptions options_;
    Queue queue_;
    platform::Thread thread_;
};

}  // namespace reglaze::gl
