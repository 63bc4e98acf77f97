// The only part of the demo that differs between Windows and Linux.
#pragma once

#include <d3d9.h>

namespace demo {

class Window {
public:
    // Where there is no display the handle is null, and Reglaze draws without a window.
    Window(const char* title, UINT width, UINT height);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    HWND handle() const { return handle_; }
    // False once the user has closed the window or pressed Escape.
    bool handle_events();

private:
    HWND handle_ = nullptr;
};

}  // namespace demo
