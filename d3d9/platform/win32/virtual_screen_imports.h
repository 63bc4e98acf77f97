// Replacements for the user32 functions through which a game asks about the mouse, its window and the screen.
#pragma once

#include <windows.h>

namespace reglaze::platform::virtual_screen {

// Points the imports of the game's modules at the replacements, now and whenever the game loads another DLL. They stay
// redirected for good, and pass straight through while there is no virtual screen.
void redirect_game_imports();

// These are GetCursorPos and SetCursorPos as the game sees them.
BOOL WINAPI get_cursor_pos(POINT* position);
BOOL WINAPI set_cursor_pos(int x, int y);

}  // namespace reglaze::platform::virtual_screen
