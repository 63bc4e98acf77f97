// The two kinds of native context.
#pragma once

#include "gl_backend/driver/context.h"

struct GLFWwindow;

namespace reglaze::gl {

// Any thread may call these. They return nothing if GLFW runs on another system.
unsigned long x11_window_of(GLFWwindow* window);
Size x11_size_of(GLFWwindow* window);
void* wayland_display_of_glfw();

// It needs no display server, and on X11 it presents to any GLFW window, whatever its hints.
std::unique_ptr<Context> create_egl_context(bool debug);

// Returns the size of what the current context draws to. GLFW would tell that only to the main thread.
Size current_egl_surface_size();

// Borrows the window's own context, and presents to that window alone.
std::unique_ptr<Context> create_glfw_context(GLFWwindow* window);

}  // namespace reglaze::gl
