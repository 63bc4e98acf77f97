// A window to give to CreateDevice.
#pragma once

#include <windows.h>

namespace reglaze::client {

class Window {
public:
    enum class Look {
        Hidden,
        Bare,    // without a frame, in the corner of the screen
        Framed,  // for a person to look at and close
    };

    // Natively only a framed window is opened, and only if there is a display. Otherwise the handle is null, and
    // Reglaze draws without a window.
    Window(const char* title, UINT width, UINT height, Look look);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    HWND handle() const { return handle_; }
    // False once the user has closed the window or pressed Escape.
    bool handle_events();

private:
    HWND handle_ = nullptr;
};

// Does what a window's thread does between frames on Windows, and says whether the program should go on.
bool read_messages();

}  // namespace reglaze::client
