// Which kind of context serves a window.
#include "gl_backend/driver/platform/native/contexts.h"

#include <dlfcn.h>

#include <cstdlib>

namespace reglaze::gl {
namespace {

constexpr int glfw_platform_wayland = 0x60003, glfw_platform_x11 = 0x60004;

// Asking about another system than the one in use would reach the game's error callback.
bool runs_on(int platform) {
    static const auto get_platform = reinterpret_cast<int (*)()>(dlsym(RTLD_DEFAULT, "glfwGetPlatform"));
    return !get_platform || get_platform() == platform;
}

}  // namespace

unsigned long x11_window_of(GLFWwindow* window) {
    // A GLFW that was built for Wayland alone lacks the function.
    static const auto get_window =
        reinterpret_cast<unsigned long (*)(GLFWwindow*)>(dlsym(RTLD_DEFAULT, "glfwGetX11Window"));
    return get_window && runs_on(glfw_platform_x11) ? get_window(window) : 0;
}

void* wayland_display_of_glfw() {
    if (!std::getenv("WAYLAND_DISPLAY")) return nullptr;
    const auto get_display = reinterpret_cast<void* (*)()>(dlsym(RTLD_DEFAULT, "glfwGetWaylandDisplay"));
    return get_display && runs_on(glfw_platform_wayland) ? get_display() : nullptr;
}

std::unique_ptr<Context> create_platform_context(WindowHandle handle, bool debug) {
    auto* window = static_cast<GLFWwindow*>(handle);
    if (window && !x11_window_of(window)) return create_glfw_context(window);
    return create_egl_context(debug);
}

}  // namespace reglaze::gl
