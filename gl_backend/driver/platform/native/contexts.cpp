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

// This asks over a connection of its own, through the Xlib that GLFW has loaded.
Size x11_size_of(GLFWwindow* window) {
    const unsigned long id = x11_window_of(window);
    const std::unique_ptr<void, int (*)(void*)> xlib(id ? dlopen("libX11.so.6", RTLD_LAZY) : nullptr, dlclose);
    if (!xlib) return {};
    using GetGeometry =
        int(void*, unsigned long, unsigned long*, int*, int*, unsigned*, unsigned*, unsigned*, unsigned*);
    void* display = reinterpret_cast<void* (*)(const char*)>(dlsym(xlib.get(), "XOpenDisplay"))(nullptr);
    if (!display) return {};
    unsigned long root = 0;
    int position = 0;
    unsigned width = 0, height = 0, unused = 0;
    reinterpret_cast<GetGeometry*>(dlsym(xlib.get(), "XGetGeometry"))(display, id, &root, &position, &position, &width,
                                                                      &height, &unused, &unused);
    reinterpret_cast<int (*)(void*)>(dlsym(xlib.get(), "XCloseDisplay"))(display);
    return {static_cast<int32_t>(width), static_cast<int32_t>(height)};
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
