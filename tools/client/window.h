// Opens a window to pass to CreateDevice.
#pragma once

#include <windows.h>

namespace reglaze::client {

class Window {
public:
    enum class Look {
        Hidden,
        Bare,    // The window has no frame, and is in the corner of the screen.
        Framed,  // The window is an ordinary one, which the user can close.
    };

    // Natively only a framed window is opened, and only if there is a display. Otherwise the handle is null, and
    // Reglaze draws without a window.
    Window(const char* title, UINT width, UINT height, Look look);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    HWND handle() const { return handle_; }
    // Returns false once the user has closed the window or pressed Escape.
    bool handle_events();

private:
    HWND handle_ = nullptr;
};

// Dispatches the thread's pending messages on Windows, and returns whether the application should keep running.
bool read_messages();

}  // namespace reglaze::client
