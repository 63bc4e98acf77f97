#include "d3d9/platform/win32/virtual_screen_messages.h"

#include <windowsx.h>

#include <utility>

#include "d3d9/platform/win32/virtual_screen.h"

namespace reglaze::platform::virtual_screen {
namespace {

// A hook ends with the thread that set it, so the window's own thread sets it.
thread_local HHOOK queue_hook = nullptr;
thread_local bool handling_frame_message = false;

POINT point_of(LPARAM lparam) { return {GET_X_LPARAM(lparam), GET_Y_LPARAM(lparam)}; }
LPARAM lparam_of(POINT point) { return MAKELPARAM(point.x, point.y); }

bool is_wheel_message(UINT id) { return id == WM_MOUSEWHEEL || id == WM_MOUSEHWHEEL; }

bool is_client_mouse_message(UINT id) {
    return (id >= WM_MOUSEFIRST && id <= WM_XBUTTONDBLCLK && !is_wheel_message(id)) || id == WM_MOUSEHOVER;
}

bool is_non_client_mouse_message(UINT id) {
    return (id >= WM_NCMOUSEMOVE && id <= WM_NCXBUTTONDBLCLK) || id == WM_NCMOUSEHOVER;
}

// Games refuse these commands while they believe that they are fullscreen.
bool moves_window(const Message& message) {
    const WPARAM command = message.wparam & 0xfff0;
    return message.id == WM_SYSCOMMAND && (command == SC_MOVE || command == SC_SIZE || command == SC_MAXIMIZE);
}

bool has_frame(HWND window) { return GetWindowLongW(window, GWL_STYLE) & (WS_CAPTION | WS_THICKFRAME); }

// The system reads the queue itself while it tracks a menu or a drag of the frame, and needs real positions then.
bool system_is_tracking_mouse() {
    GUITHREADINFO info{.cbSize = sizeof info};
    return handling_frame_message ||
           (GetGUIThreadInfo(GetCurrentThreadId(), &info) && (info.flags & (GUI_INMOVESIZE | GUI_INMENUMODE)));
}

void translate_queued(const VirtualScreen& screen, MSG& message) {
    const bool for_game = !message.hwnd || message.hwnd == screen.window || message.hwnd == screen.focus_window;
    if (!for_game || IsIconic(screen.window) || system_is_tracking_mouse()) return;
    message.pt = screen.from_real_screen(message.pt);

    const UINT id = message.message;
    const bool for_picture = message.hwnd == screen.window;
    if (for_picture && is_client_mouse_message(id)) {
        message.lParam = lparam_of(screen.from_real_client(point_of(message.lParam)));
    } else if (is_wheel_message(id) || (for_picture && is_non_client_mouse_message(id) && !has_frame(screen.window))) {
        message.lParam = lparam_of(screen.from_real_screen(point_of(message.lParam)));
    }
}

// A message that is only peeked at stays in the queue unchanged, so it is never rewritten twice.
LRESULT CALLBACK on_queued_message(int code, WPARAM wparam, LPARAM lparam) {
    const auto screen = current();
    if (screen && code == HC_ACTION) translate_queued(*screen, *reinterpret_cast<MSG*>(lparam));
    const LRESULT result = CallNextHookEx(nullptr, code, wparam, lparam);
    if (!screen && queue_hook) UnhookWindowsHookEx(std::exchange(queue_hook, nullptr));
    return result;
}

// The game does not know that its window has a frame, so the system handles the frame alone.
LRESULT handle_frame_message(const Message& message) {
    const bool was_handling = std::exchange(handling_frame_message, true);
    const LRESULT result = default_handling(message);
    handling_frame_message = was_handling;
    return result;
}

std::optional<LRESULT> translate_hit_test(const VirtualScreen& screen, Message& message) {
    if (const LRESULT part = default_handling(message); part != HTCLIENT) return part;
    message.lparam = lparam_of(screen.from_real_screen(point_of(message.lparam)));
    // Games pass the message on to DefWindowProc, which takes the position for a real one and might miss the window.
    if (default_handling(message) != HTCLIENT) return HTCLIENT;
    return std::nullopt;
}

}  // namespace

void hook_message_queue(HWND window) {
    if (queue_hook || GetWindowThreadProcessId(window, nullptr) != GetCurrentThreadId()) return;
    queue_hook = SetWindowsHookExW(WH_GETMESSAGE, on_queued_message, nullptr, GetCurrentThreadId());
}

std::optional<LRESULT> translate(Message& message) {
    const auto screen = current_for(message.window);
    if (!screen) return std::nullopt;
    hook_message_queue(message.window);

    if (message.id == WM_NCHITTEST) return translate_hit_test(*screen, message);
    if (message.id == WM_SIZE) message.lparam = lparam_of({screen->size.width, screen->size.height});
    if (message.id == WM_MOVE) message.lparam = lparam_of(screen->origin);
    if ((is_non_client_mouse_message(message.id) || moves_window(message)) && has_frame(message.window)) {
        return handle_frame_message(message);
    }
    return std::nullopt;
}

}  // namespace reglaze::platform::virtual_screen
