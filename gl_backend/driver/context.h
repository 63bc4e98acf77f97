// An OpenGL core context, behind which stand WGL, EGL and GLFW.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "gl_backend/commands/geometry.h"
#include "gl_backend/commands/window.h"

namespace reglaze::gl {

struct WindowTarget {
    Size size;
    bool direct = true;       // It is framebuffer 0, which swap() shows. Otherwise only paint() reaches it.
    bool also_paint = false;  // The frame has to go through paint() before it is swapped.
    int32_t hidden_rows = 0;  // This many rows at the bottom are off the screen, and the picture must stay above them.
};

class Context {
public:
    virtual ~Context() = default;
    // The game's thread calls this before it queues a frame for the window. Throws std::bad_alloc.
    virtual void prepare(WindowHandle /*window*/) {}

    // The rest is called on the render thread.

    // Makes the context current, and creates it the first time. If that fails, the player has been told why.
    virtual bool attach() = 0;
    // Gives the thread back the context that it had before attach(). Another thread may then attach this one.
    virtual void release() = 0;
    // Releases the context and destroys it.
    virtual void detach() = 0;

    // Returns a context for another thread, which shares this one's programs, or null if there can be none. That
    // thread must attach it, and detach it before this one is detached. It is destroyed only after this one, since
    // Mesa hands what is left of a program back to the context that linked it. Call this at most once.
    virtual std::unique_ptr<Context> create_shared() { return nullptr; }

    // Chooses where the next frame goes. Returns nothing if the window is gone or cannot be drawn to.
    virtual std::optional<WindowTarget> select(WindowHandle window) = 0;
    // Shows framebuffer 0 after `interval` vertical blanks.
    virtual void swap(unsigned interval) = 0;
    // Fills the window with BGRA pixels, top row first, after `interval` vertical blanks.
    virtual void paint(Size /*size*/, const uint32_t* /*pixels*/, unsigned /*interval*/) {}
};

// The game's thread calls this, with a window that may be null. Returns null, having told the player why, on failure.
std::unique_ptr<Context> create_platform_context(WindowHandle window, bool debug);

using FunctionAddress = void (*)();
// Needs a current context. Returns null if the driver lacks the function, though some return an address for any name.
FunctionAddress find_gl_function(const char* name);

}  // namespace reglaze::gl
