#include "d3d9/platform/window.h"

#include "d3d9/platform/native/glfw.h"
#include "gl_backend/driver/platform/native/contexts.h"

namespace reglaze::platform {

bool was_destroyed(HWND) { return false; }

bool is_top_level(HWND window) { return window != nullptr; }

gl::Size client_size(HWND window) {
    gl::Size size;
    if (window && !on_main_thread()) return gl::x11_size_of(window);
    if (window) glfwGetFramebufferSize(window, &size.width, &size.height);
    return size;
}

bool key_is_down(HWND window, d3d9::ScreenshotKey key) {
    using enum d3d9::ScreenshotKey;
    const int function_key = GLFW_KEY_F1 + static_cast<int>(key) - static_cast<int>(F1);
    return window && glfw_allows("read the screenshot key") &&
           glfwGetKey(window, key == PrintScreen ? GLFW_KEY_PRINT_SCREEN : function_key) == GLFW_PRESS;
}

}  // namespace reglaze::platform
