// A part of a game that is loaded after the device has been created.
#include <windows.h>

__declspec(dllexport) BOOL plugin_cursor_position(POINT* position) { return GetCursorPos(position); }
