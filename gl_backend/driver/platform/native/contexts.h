// The two kinds of native context.
#pragma once

#include "gl_backend/driver/context.h"

struct GLFWwindow;

namespace reglaze::gl {

// The X11 window behind a GLFW one, or 0 if GLFW runs on something else.
unsigned long x11_window_of(GLFWwindow* window);

// With `on_x11` it presents to any GLFW window, whatever its hints; without, it needs no display server.
std::unique_ptr<Context> create_egl_context(bool on_x11, bool debug);

// Borrows the window's own context, and presents to that window alone.
std::unique_ptr<Context> create_glfw_context(GLFWwindow* window);

}  // namespace reglaze::gl
