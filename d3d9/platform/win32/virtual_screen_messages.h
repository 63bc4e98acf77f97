// Rewrites the positions and sizes in a window's messages for the virtual screen.
//
// Mouse messages are rewritten once, as they leave the thread's queue, so that PeekMessage, GetMessage and the window
// procedure all see the same. Only messages that bypass the queue are rewritten on their way to the window procedure.
#pragma once

#include "d3d9/platform/win32/window_hook.h"

namespace reglaze::platform::virtual_screen {

// Starts rewriting queued messages, until the virtual screen ends. If the window belongs to another thread, that
// happens at its next call to translate().
void hook_message_queue(HWND window);

// Takes a message that is on its way to the window procedure. If this returns a result, the game must not see it.
std::optional<LRESULT> translate(Message& message);

}  // namespace reglaze::platform::virtual_screen
