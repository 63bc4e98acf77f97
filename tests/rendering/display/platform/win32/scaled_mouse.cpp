// A game whose picture is scaled must read the mouse as it would have in its own display mode.
#include <windowsx.h>

#include "tests/rendering/display/platform/win32/real_desktop.h"

using namespace reglaze::test;

namespace {

POINT point_of(LPARAM lparam) { return {GET_X_LPARAM(lparam), GET_Y_LPARAM(lparam)}; }

// The middle is the one point of a picture that no kind of scaling moves.
POINT real_middle(HWND window) {
    const RECT client = real_client_on_screen(window);
    return {(client.left + client.right) / 2, (client.top + client.bottom) / 2};
}

void send_input_at(POINT point, DWORD flags, DWORD data = 0) {
    real<decltype(SetCursorPos)>("SetCursorPos")(point.x, point.y);
    mouse_event(flags, 0, 0, data, 0);
}

// Reads and dispatches messages until one of this kind is the next.
void await_message(UINT id) {
    MSG message{};
    for (const DWORD start = GetTickCount(); message.message != id;) {
        REQUIRE(GetTickCount() - start < 20000);
        if (!PeekMessageA(&message, nullptr, 0, 0, PM_NOREMOVE)) Sleep(10);
        if (message.message && message.message != id) {
            if (PeekMessageA(&message, nullptr, message.message, message.message, PM_REMOVE))
                DispatchMessageA(&message);
            message = {};
        }
    }
}

// The window's next message is a click on `expected`.
void check_every_way_of_reading(VisibleWindow& window, POINT expected) {
    const auto check = [&](const char* way, POINT seen) {
        INFO(way);
        CHECK(numbers(seen) == numbers(expected));
    };
    const auto check_message = [&](const char* way, const MSG& message) {
        INFO(way);
        check("lParam", point_of(message.lParam));
        check("pt", message.pt);
    };
    await_message(WM_LBUTTONDOWN);
    MSG message{};
    REQUIRE(PeekMessageA(&message, nullptr, WM_LBUTTONDOWN, WM_LBUTTONDOWN, PM_NOREMOVE));
    check_message("PeekMessageA", message);
    REQUIRE(real<decltype(PeekMessageW)>("PeekMessageW")(&message, nullptr, WM_LBUTTONDOWN, WM_LBUTTONDOWN, 0));
    check_message("PeekMessageW through GetProcAddress", message);
    REQUIRE(GetMessageW(&message, nullptr, WM_LBUTTONDOWN, WM_LBUTTONDOWN) > 0);
    check_message("GetMessageW", message);
    check("GetMessagePos", point_of(static_cast<LPARAM>(GetMessagePos())));
    DispatchMessageW(&message);
    check("the window procedure", window.last_click);

    POINT point{};
    GetPhysicalCursorPos(&point);
    check("GetPhysicalCursorPos", point);
    CURSORINFO cursor{.cbSize = sizeof cursor};
    GetCursorInfo(&cursor);
    check("GetCursorInfo", cursor.ptScreenPos);
    GetCursorPos(&point);
    check("GetCursorPos", point);
    CHECK(WindowFromPoint(point) == window.handle);
    MapWindowPoints(HWND_DESKTOP, window.handle, &point, 1);
    check("MapWindowPoints to the window", point);
    MapWindowPoints(window.handle, HWND_DESKTOP, &point, 1);
    check("MapWindowPoints to the screen", point);
    read_messages();
}

void check_scaled_game() {
    VisibleWindow window;
    const OwnDevice device(fullscreen(640, 480), window.handle);
    present_settled(device);
    const POINT middle = real_middle(window.handle);

    SECTION("a click") {
        send_input_at(middle, MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP);
        check_every_way_of_reading(window, {320, 240});
    }
    SECTION("the wheel") {
        send_input_at(middle, MOUSEEVENTF_WHEEL, WHEEL_DELTA);
        await_message(WM_MOUSEWHEEL);
        MSG message{};
        REQUIRE(GetMessageA(&message, nullptr, WM_MOUSEWHEEL, WM_MOUSEWHEEL) > 0);
        CHECK(numbers(point_of(message.lParam)) == Numbers{320, 240});
    }
    SECTION("a message that the game sends to itself") {
        SendMessageA(window.handle, WM_LBUTTONDOWN, 0, MAKELPARAM(12, 34));
        CHECK(numbers(window.last_click) == Numbers{12, 34});
    }
    SECTION("the cursor's limits") {
        RECT limits{};
        ClipCursor(nullptr);
        GetClipCursor(&limits);
        // After a real mode change the cursor can still reach other monitors.
        if (real_screen_size().cx != 640) CHECK(numbers(limits) == Numbers{0, 0, 640, 480});
        const RECT wanted{1, 2, 333, 444};
        ClipCursor(&wanted);
        GetClipCursor(&limits);
        ClipCursor(nullptr);
        CHECK(numbers(limits) == numbers(wanted));
    }
    SECTION("the sizes that positions are compared with") {
        WINDOWINFO info{.cbSize = sizeof info};
        GetWindowInfo(window.handle, &info);
        CHECK(numbers(info.rcClient) == Numbers{0, 0, 640, 480});
        RECT desktop{};
        GetWindowRect(GetDesktopWindow(), &desktop);
        CHECK(numbers(desktop) == Numbers{0, 0, 640, 480});
    }
    SECTION("a DLL that is loaded later") {
        send_input_at(middle, MOUSEEVENTF_MOVE);
        const HMODULE plugin = LoadLibraryA("late_plugin.dll");
        REQUIRE(plugin);
        POINT point{};
        reinterpret_cast<BOOL (*)(POINT*)>(reinterpret_cast<void*>(GetProcAddress(plugin, "plugin_cursor_position")))(
            &point);
        FreeLibrary(plugin);
        CHECK(numbers(point) == Numbers{320, 240});
    }
}

}  // namespace

TEST_CASE("a fullscreen game reads the mouse in its own mode", "[display]") { check_scaled_game(); }

TEST_CASE("the mouse follows each display setting", "[.integer_scaling][.borderless][.windowed][.desktop]") {
    check_scaled_game();
}

TEST_CASE("hit tests and non-client messages of a scaled game are in its own pixels", "[.borderless]") {
    static WNDPROC next = nullptr;
    static POINT hit_test{}, button{};
    const WNDPROC all_border = [](HWND window, UINT id, WPARAM wparam, LPARAM lparam) CALLBACK -> LRESULT {
        if (id == WM_NCHITTEST) hit_test = point_of(lparam);
        if (id == WM_NCLBUTTONDOWN) button = point_of(lparam);
        return id == WM_NCHITTEST ? HTBORDER : CallWindowProcA(next, window, id, wparam, lparam);
    };
    const VisibleWindow window;
    next = reinterpret_cast<WNDPROC>(
        SetWindowLongPtrA(window.handle, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(all_border)));
    const OwnDevice device(fullscreen(640, 480), window.handle);
    present_settled(device);
    send_input_at(real_middle(window.handle), MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP);
    read_messages();
    CHECK(numbers(hit_test) == Numbers{320, 240});
    CHECK(numbers(button) == Numbers{320, 240});
}

TEST_CASE("the mouse is mapped while a fullscreen window lacks the size of its mode", "[display]") {
    const SIZE screen = real_screen_size();
    VisibleWindow window(WS_POPUP, {0, 0, screen.cx / 2, screen.cy / 2});
    const OwnDevice device(desktop_fullscreen(), window.handle, OwnDevice::Plain,
                           OwnDevice::usual_flags | D3DCREATE_NOWINDOWCHANGES);
    present_settled(device);
    // The picture is halved, so the middle of a real pixel lies on an odd one of the game's.
    send_input_at({100, 50}, MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP);
    check_every_way_of_reading(window, {201, 101});

    MoveWindow(window.handle, 0, 0, screen.cx, screen.cy, TRUE);
    present_settled(device);
    send_input_at({100, 50}, MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP);
    check_every_way_of_reading(window, {100, 50});
}

TEST_CASE("where a mode change only pretends to succeed, the game is scaled instead", "[.xwayland]") {
    const SIZE screen = real_screen_size();
    VisibleWindow window;
    const OwnDevice device(fullscreen(800, 600), window.handle);
    D3DDISPLAYMODE mode{};
    device->GetDisplayMode(0, &mode);
    CHECK(mode.Width == 800);
    CHECK(GetSystemMetrics(SM_CXSCREEN) == 800);

    play(device, 3000);
    const std::string middle = std::to_string(screen.cx / 2) + " " + std::to_string(screen.cy / 2);
    xdotool("mousemove 300 300 sleep 0.5 mousemove " + middle + " sleep 0.5 click 1");
    check_every_way_of_reading(window, {400, 300});
    CHECK(device->TestCooperativeLevel() == D3D_OK);
}
