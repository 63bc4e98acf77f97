// Which kind of context serves a window.
#include "gl_backend/driver/platform/native/contexts.h"

#include <dlfcn.h>

#include "gl_backend/driver/platform_context.h"

namespace reglaze::gl {

unsigned long x11_window_of(GLFWwindow* window) {
    // A GLFW that was built for Wayland alone lacks the function.
    static const auto get_window =
        reinterpret_cast<unsigned long (*)(GLFWwindow*)>(dlsym(RTLD_DEFAULT, "glfwGetX11Window"));
    return get_window ? get_window(window) : 0;
}

std::unique_ptr<Context> create_platform_context(WindowHandle handle, bool debug) {
    auto* window = static_cast<GLFWwindow*>(handle);
    if (window && !x11_window_of(window)) return create_glfw_context(window);
    return create_egl_context(window != nullptr, debug);
}

}  // namespace reglaze::gl
