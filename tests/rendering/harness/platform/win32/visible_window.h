// Opens a visible window that records its messages, and captures what the player would see.
#pragma once

#include <algorithm>

#include "tests/rendering/harness/own_device.h"
#include "tools/client/window.h"

namespace reglaze::test {

using client::read_messages;

class VisibleWindow {
public:
    explicit VisibleWindow(DWORD style = WS_POPUP, RECT rect = {100, 100, 228, 228}, HWND parent = nullptr) {
        const WNDCLASSA type{.lpfnWndProc = procedure, .lpszClassName = "ReglazeTestWindow"};
        RegisterClassA(&type);
        handle = CreateWindowA(type.lpszClassName, "Reglaze tests", style | WS_VISIBLE, rect.left, rect.top,
                               rect.right - rect.left, rect.bottom - rect.top, parent, nullptr, nullptr, nullptr);
        SetWindowLongPtrA(handle, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
        read_messages();
    }
    VisibleWindow(const VisibleWindow&) = delete;
    ~VisibleWindow() { DestroyWindow(handle); }

    bool has_own_procedure() const {
        return GetWindowLongPtrA(handle, GWLP_WNDPROC) == reinterpret_cast<LONG_PTR>(procedure);
    }
    bool received(UINT message) const { return std::count(messages.begin(), messages.end(), message) > 0; }
    void lose_focus() const { SetForegroundWindow(GetDesktopWindow()); }
    void regain_focus() const {
        ShowWindow(handle, SW_RESTORE);
        SetForegroundWindow(handle);
    }

    HWND handle = nullptr;
    std::vector<UINT> messages;
    POINT last_click{};

private:
    static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam) {
        if (auto* self = reinterpret_cast<VisibleWindow*>(GetWindowLongPtrA(window, GWLP_USERDATA))) {
            self->messages.push_back(message);
            if (message == WM_LBUTTONDOWN) self->last_click = {LOWORD(lparam), HIWORD(lparam)};
        }
        return DefWindowProcA(window, message, wparam, lparam);
    }
};

// This is in real pixels, even while the game is told of another screen size.
inline SIZE real_screen_size() {
    DEVMODEA mode{.dmSize = sizeof mode};
    EnumDisplaySettingsA(nullptr, ENUM_CURRENT_SETTINGS, &mode);
    return {static_cast<LONG>(mode.dmPelsWidth), static_cast<LONG>(mode.dmPelsHeight)};
}

inline D3DPRESENT_PARAMETERS desktop_fullscreen() { return fullscreen(real_screen_size().cx, real_screen_size().cy); }

// A null window is the whole screen.
inline Color pixel_of(HWND window, int x, int y) {
    const HDC dc = GetDC(window);
    const COLORREF color = GetPixel(dc, x, y);
    ReleaseDC(window, dc);
    return Color::from(D3DCOLOR_XRGB(GetRValue(color), GetGValue(color), GetBValue(color)));
}

inline Color on_screen(const OwnDevice& device, int x, int y) {
    device.front_buffer();
    return pixel_of(nullptr, x, y);
}

// A window's first frame may be painted over while the system gets used to OpenGL being there.
inline void present_settled(const OwnDevice& device, HWND window = nullptr) {
    for (int frame = 0; frame < 2; ++frame) {
        read_messages();
        REQUIRE(SUCCEEDED(device->Present(nullptr, nullptr, window, nullptr)));
        device.front_buffer();
    }
}

}  // namespace reglaze::test
