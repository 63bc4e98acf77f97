// What a device asks about a game's window.
#pragma once

#include "d3d9/com/api.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/commands/geometry.h"

namespace reglaze::platform {

// Natively a destroyed window cannot be told from a live one.
bool was_destroyed(HWND window);
bool is_top_level(HWND window);
// Returns zero for a null window.
gl::Size client_size(HWND window);

// A key counts only while the game has the keyboard focus.
bool key_is_down(HWND window, d3d9::ScreenshotKey key);

}  // namespace reglaze::platform
