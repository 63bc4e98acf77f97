#include "tools/client/window.h"

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

namespace reglaze::client {

Window::Window(const char* title, UINT width, UINT height, Look look) {
    if (look != Look::Framed || !glfwInit()) return;
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    handle_ = glfwCreateWindow(static_cast<int>(width), static_cast<int>(height), title, nullptr, nullptr);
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
