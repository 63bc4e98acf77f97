#include "tools/client/window.h"

#include "tools/client/platform/native/glfw_window.h"

namespace reglaze::client {

Window::Window(const char* title, UINT width, UINT height, Look look) {
    if (look != Look::Framed || !glfwInit()) return;
    handle_ = create_glfw_window(static_cast<int>(width), static_cast<int>(height), title);
}

Window::~Window() {
    if (handle_) glfwTerminate();
}

bool Window::handle_events() {
    if (!handle_) return true;
    glfwPollEvents();
    return !glfwWindowShouldClose(handle_) && glfwGetKey(handle_, GLFW_KEY_ESCAPE) != GLFW_PRESS;
}

bool read_messages() { return true; }

}  // namespace reglaze::client
