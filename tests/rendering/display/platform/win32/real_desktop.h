// The desktop as the player sees and uses it, whatever the game is being told.
#pragma once

#include <cstdlib>
#include <functional>
#include <string>

#include "tests/rendering/harness/platform/win32/visible_window.h"

namespace reglaze::test {

// Returns the system's own function, to which the imports of a scaled game no longer lead.
template <class Function>
Function* real(const char* name) {
    return reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA("user32.dll"), name)));
}

// Gives rectangles and points a form that Catch2 compares and prints.
using Numbers = std::vector<LONG>;
inline Numbers numbers(const RECT& rect) { return {rect.left, rect.top, rect.right, rect.bottom}; }
inline Numbers numbers(POINT point) { return {point.x, point.y}; }

inline RECT real_client_on_screen(HWND window) {
    WINDOWINFO info{.cbSize = sizeof info};
    real<decltype(GetWindowInfo)>("GetWindowInfo")(window, &info);
    return info.rcClient;
}

inline Numbers real_client_size(HWND window) {
    const RECT client = real_client_on_screen(window);
    return {client.right - client.left, client.bottom - client.top};
}

// Runs a game's main loop for a while.
inline void play(const OwnDevice& device, DWORD milliseconds = 500) {
    const DWORD start = GetTickCount();
    do {
        read_messages();
        device.present();
        Sleep(20);
    } while (GetTickCount() - start < milliseconds);
    read_messages();
}

// A window manager answers in its own time.
inline bool play_until(const OwnDevice& device, const std::function<bool()>& condition) {
    constexpr DWORD patience = 20000;
    for (const DWORD start = GetTickCount(); !condition() && GetTickCount() - start < patience;) play(device, 0);
    return condition();
}

// Acts as the player. Wine starts a Unix program without a way to wait for it.
inline void xdotool(const std::string& arguments) {
    std::string command = R"(sh -c "DISPLAY=${REGLAZE_TEST_INPUT_DISPLAY:-$DISPLAY} exec xdotool )" + arguments + "\"";
    STARTUPINFOA startup{.cb = sizeof startup};
    PROCESS_INFORMATION process{};
    REQUIRE(CreateProcessA(R"(Z:\bin\sh)", command.data(), nullptr, nullptr, FALSE, 0, nullptr, nullptr, &startup,
                           &process));
}

}  // namespace reglaze::test
