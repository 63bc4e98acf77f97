// The thread that owns a device's GL context and runs the commands of its queue.
#pragma once

#include <atomic>
#include <memory>
#include <optional>

#include "gl_backend/commands/frame.h"
#include "gl_backend/commands/options.h"
#include "gl_backend/commands/queue.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {

class Context;

// The game's thread creates and destroys this object, and writes to its queue. Inside DllMain no thread can start, so
// until the game has left it, the game's thread runs each chunk itself as it hands it over.
class RenderThread {
public:
    // Returns null, having told the player why, if the driver gives no context that suits `window`.
    static std::unique_ptr<RenderThread> start(WindowHandle window, const RecorderOptions& options) noexcept;
    // Runs the commands that are left.
    ~RenderThread();

    // Call this before queuing a frame for the window. Throws std::bad_alloc.
    void prepare_window(WindowHandle window);

    Queue& queue() { return queue_; }
    const RecorderOptions& options() const { return options_; }

    // A command calls this. The driver or an overlay may send the window a message from inside the swap, or call the
    // device, and so both threads have to go on answering the other while it lasts.
    void present(Frame frame);

private:
    RenderThread(std::unique_ptr<Context> context, RecorderOptions options);

    bool try_to_start_thread() noexcept;
    bool run_on_this_thread(bool last_time) noexcept;
    bool attach() noexcept;
    void detach() noexcept;
    void run() noexcept;
    bool run_chunk() noexcept;
    void swap(unsigned interval);
    bool precompile_next() noexcept;
    void wait_until_idle() noexcept;

    std::unique_ptr<Context> context_;
    const RecorderOptions options_;
    Queue queue_;

    // Only the thread that runs the commands uses these.
    std::unique_ptr<Renderer> renderer_;
    Queue::Chunk* chunk_ = nullptr;
    std::byte* command_ = nullptr;
    bool presenting_ = false;

    platform::RecursiveMutex precompiling_;
    std::atomic<bool> precompiling_paused_ = false;
    std::optional<platform::Thread> thread_;
};

}  // namespace reglaze::gl
