#include "tools/client/window.h"

namespace reglaze::client {
namespace {

LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
    if (message == WM_CLOSE || (message == WM_KEYDOWN && wparam == VK_ESCAPE)) {
        PostQuitMessage(0);
        return 0;
    }
    return DefWindowProcA(window, message, wparam, lparam);
}

}  // namespace

Window::Window(const char* title, UINT width, UINT height, Look look) {
    const WNDCLASSA window_class{.lpfnWndProc = on_message,
                                 .hInstance = GetModuleHandleA(nullptr),
                                 .hCursor = LoadCursor(nullptr, IDC_ARROW),
                                 .lpszClassName = "ReglazeClient"};
    RegisterClassA(&window_class);
    const DWORD style =
        (look == Look::Framed ? WS_OVERLAPPEDWINDOW : WS_POPUP) | (look == Look::Hidden ? 0 : WS_VISIBLE);
    const int corner = look == Look::Framed ? CW_USEDEFAULT : 0;
    RECT frame{0, 0, static_cast<LONG>(width), static_cast<LONG>(height)};
    AdjustWindowRect(&frame, style, FALSE);
    handle_ = CreateWindowA(window_class.lpszClassName, title, style, corner, corner, frame.right - frame.left,
                            frame.bottom - frame.top, nullptr, nullptr, window_class.hInstance, nullptr);
}

Window::~Window() { DestroyWindow(handle_); }

bool Window::handle_events() { return read_messages(); }

bool read_messages() {
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);) {
        if (message.message == WM_QUIT) return false;
        DispatchMessageA(&message);
    }
    return true;
}

}  // namespace reglaze::client
