// On Windows, Nvidia and AMD turn a window whose client area exactly covers a monitor into exclusive fullscreen, which
// flickers on Alt+Tab and hides other windows. So a borderless window hangs over the bottom of its monitor, and the
// picture stays out of that part. Source: Godot, issue 60665 and pull request 72787.
#pragma once

#include <windows.h>

namespace reglaze::gl {

// Returns the number of rows by which a borderless window should be taller than its monitor.
LONG wanted_overhang();

// Returns the number of rows that the window has for that reason alone, since a window manager may have refused them.
// The thread must have the window's DPI awareness.
LONG overhang_of(HWND window);

}  // namespace reglaze::gl
