// How both threads refer to a window.
#pragma once

namespace reglaze::gl {

using WindowHandle = void*;  // It is an HWND on Windows, and a GLFWwindow* in the native libraries.

}  // namespace reglaze::gl
