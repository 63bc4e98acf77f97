// An OpenGL 4.5 core context, behind which stand WGL, GLFW and windowless EGL.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "gl_backend/commands/geometry.h"
#include "gl_backend/commands/window.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

struct WindowTarget {
    Size size;
    bool direct = true;       // it is framebuffer 0 and is shown by swap(); otherwise only paint() reaches it
    bool also_paint = false;  // The frame has to go through paint() before it is swapped.
};

class Context {
public:
    // On the program's thread. `window` may be null. Logs the cause and returns null on failure.
    static std::unique_ptr<Context> create(WindowHandle window, bool debug);
    virtual ~Context() = default;
    // The game's thread calls this before it queues a frame for the window. Throws std::bad_alloc.
    virtual void prepare(WindowHandle /*window*/) {}

    // The rest is called on the render thread.
    virtual bool attach() = 0;  // makes the context current, with the GL functions loaded
    virtual void detach() = 0;

    // Chooses where the next frame goes. Returns nothing if the window is gone or cannot be drawn to.
    virtual std::optional<WindowTarget> select(WindowHandle window) = 0;
    // Shows framebuffer 0 after `interval` vertical blanks.
    virtual void swap(unsigned interval) = 0;
    // Fills the window with BGRA pixels, top row first, after `interval` vertical blanks.
    virtual void paint(Size /*size*/, const uint32_t* /*pixels*/, unsigned /*interval*/) {}
};

}  // namespace reglaze::gl
