#include "d3d9/platform/window.h"

namespace reglaze::platform {

bool was_destroyed(HWND window) { return window && !IsWindow(window); }

bool is_top_level(HWND window) { return window && GetAncestor(window, GA_PARENT) == GetDesktopWindow(); }

gl::Size client_size(HWND window) {
    RECT client{};
    if (window) GetClientRect(window, &client);
    return {client.right, client.bottom};
}

bool key_is_down(HWND, d3d9::ScreenshotKey key) {
    using enum d3d9::ScreenshotKey;
    const int function_key = VK_F1 + static_cast<int>(key) - static_cast<int>(F1);
    if (GetAsyncKeyState(key == PrintScreen ? VK_SNAPSHOT : function_key) >= 0) return false;
    DWORD process = 0;
    GetWindowThreadProcessId(GetForegroundWindow(), &process);
    return process == GetCurrentProcessId();
}

}  // namespace reglaze::platform
