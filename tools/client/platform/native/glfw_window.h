// Opens a GLFW window that Reglaze can draw to on any display.
#pragma once

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

#include <initializer_list>

namespace reglaze::client {

// Under Wayland, Reglaze draws with the window's own context, which must be the newest that the driver has. Returns
// null on failure.
inline GLFWwindow* create_glfw_window(int width, int height, const char* title) {
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    for (const int version : {45, 44, 43, 42, 41, 40, 33}) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version / 10);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version % 10);
        if (GLFWwindow* window = glfwCreateWindow(width, height, title, nullptr, nullptr)) return window;
    }
    return nullptr;
}

}  // namespace reglaze::client
