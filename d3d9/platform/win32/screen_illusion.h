// While a picture is scaled instead of the mode being changed, the program is told what it would have found in that
// mode: about the mouse, its window and the screen.
#pragma once

#include "d3d9/platform/fullscreen.h"
#include "d3d9/platform/win32/window_hook.h"

namespace reglaze::platform::illusion {

// A process has one at a time; the latest wins.
void begin(const FullscreenRequest& request);
void end(HWND device_window);

// Rewrites the positions and sizes in a message for the window.
void translate(Message& message);

// As GetCursorPos and SetCursorPos are for the program, with or without an illusion.
BOOL WINAPI get_cursor_pos(POINT* position);
BOOL WINAPI set_cursor_pos(int x, int y);

}  // namespace reglaze::platform::illusion
