// An OpenGL 4.5 core context, behind which stand WGL, GLFW and windowless EGL.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace reglaze::gl {

using WindowHandle = void*;  // an HWND, or natively a GLFWwindow*

struct DriverInfo {
    std::string vendor, renderer, version;
    uint32_t max_texture_size = 0, max_volume_size = 0;
    uint32_t max_samples = 1;          // for both colour and depth textures
    uint32_t uniform_alignment = 256;  // for uniform and storage blocks
    float max_anisotropy = 1, max_point_size = 1;
    bool s3tc = false, depth_bounds = false;
    // llvmpipe copies from an unbound target without waiting for the draws to it, if earlier draws sample it.
    bool reads_too_early = false;
};

// Asks the driver once for each process. Without OpenGL 4.5 it logs what was found and what is needed.
const std::optional<DriverInfo>& driver_info();

struct Size {
    int32_t width = 0, height = 0;
    bool operator==(const Size&) const = default;
};

struct WindowTarget {
    Size size;
    bool direct = true;  // it is framebuffer 0 and is shown by swap(); otherwise only paint() reaches it
};

class Context {
public:
    // On the program's thread. `window` may be null. Logs the cause and returns null on failure.
    static std::unique_ptr<Context> create(WindowHandle window, bool debug);
    virtual ~Context() = default;

    // The rest is called on the render thread.
    virtual bool attach() = 0;  // makes the context current, with the GL functions loaded
    virtual void detach() = 0;

    // Chooses where the next frame goes. Returns nothing if the window is gone or cannot be drawn to.
    virtual std::optional<WindowTarget> select(WindowHandle window) = 0;
    // Shows framebuffer 0 after `interval` vertical blanks.
    virtual void swap(unsigned interval) = 0;
    // Fills the window with BGRA pixels, top row first.
    virtual void paint(Size /*size*/, const uint32_t* /*pixels*/) {}
};

}  // namespace reglaze::gl
