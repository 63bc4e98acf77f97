#include "tools/demo/window.h"

namespace demo {
namespace {

LRESULT CALLBACK on_message(HWND window, UINT message, WPARAM word, LPARAM number) {
    if (message == WM_CLOSE || (message == WM_KEYDOWN && word == VK_ESCAPE)) {
        PostQuitMessage(0);
        return 0;
    }
    return DefWindowProcA(window, message, word, number);
}

}  // namespace

Window::Window(const char* title, UINT width, UINT height) {
    const WNDCLASSA window_class{.lpfnWndProc = on_message,
                                 .hInstance = GetModuleHandleA(nullptr),
                                 .hCursor = LoadCursor(nullptr, IDC_ARROW),
                                 .lpszClassName = "ReglazeDemo"};
    RegisterClassA(&window_class);
    RECT frame{0, 0, static_cast<LONG>(width), static_cast<LONG>(height)};
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, FALSE);
    handle_ = CreateWindowA(window_class.lpszClassName, title, WS_OVERLAPPEDWINDOW | WS_VISIBLE, CW_USEDEFAULT,
                            CW_USEDEFAULT, frame.right - frame.left, frame.bottom - frame.top, nullptr, nullptr,
                            window_class.hInstance, nullptr);
}

Window::~Window() { DestroyWindow(handle_); }

bool Window::handle_events() {
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);) {
        if (message.message == WM_QUIT) return false;
        DispatchMessageA(&message);
    }
    return true;
}

}  // namespace demo
