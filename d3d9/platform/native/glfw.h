// GLFW without the GL header that it would bring along.
#pragma once

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <unistd.h>

#include "gl_backend/host/log.h"

namespace reglaze::platform {

// GLFW lets only this thread ask about monitors, windows and input, or change them.
inline bool on_main_thread() { return gettid() == getpid(); }

// Says why not, if `what` cannot be done on this thread.
inline bool glfw_allows(const char* what) {
    if (on_main_thread()) return true;
    log::unsupported("GLFW lets only the main thread {}, and Direct3D was called on another", what);
    return false;
}

}  // namespace reglaze::platform
