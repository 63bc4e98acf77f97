// What a device does to the game's window, display mode, mouse and thread.
#include <optional>

#include "tests/rendering/harness/platform/win32/visible_window.h"

using namespace reglaze::test;

TEST_CASE("fullscreen covers the display, and gives the window back as it was", "[display]") {
    VisibleWindow window(WS_OVERLAPPEDWINDOW, {100, 100, 400, 300});
    const LONG style = GetWindowLongA(window.handle, GWL_STYLE);
    const OwnDevice device(windowed(), window.handle);
    CHECK(window.has_own_procedure());

    window.messages.clear();
    REQUIRE(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK_FALSE(window.has_own_procedure());
    CHECK_FALSE(window.received(WM_SIZE));
    device.fill_quarters();
    present_settled(device);
    CHECK_THAT(on_screen(device, 0, 0), Shows(red));
    CHECK_THAT(on_screen(device, real_screen_size().cx - 1, real_screen_size().cy - 1), Shows(white));
    device.fill(black);
    CHECK_THAT(device.front_buffer().centre(), IsColor(red));

    REQUIRE(device.reset(windowed()) == D3D_OK);
    CHECK(window.has_own_procedure());
    CHECK(GetWindowLongA(window.handle, GWL_STYLE) == style);
}

TEST_CASE("a fullscreen device is lost with the focus, and can be reset once it is back", "[display]") {
    const bool changes_window = GENERATE(true, false);
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle, OwnDevice::Plain,
                           OwnDevice::usual_flags | (changes_window ? 0 : D3DCREATE_NOWINDOWCHANGES));
    window.lose_focus();
    CHECK((IsIconic(window.handle) != 0) == changes_window);
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICELOST);
    CHECK(device.reset(desktop_fullscreen()) == D3DERR_DEVICELOST);

    window.regain_focus();
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICENOTRESET);
    CHECK(device.present() == D3DERR_DEVICELOST);
    CHECK(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("an extended device is only occluded without the focus", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle, OwnDevice::Extended);
    window.lose_focus();
    CHECK(device->TestCooperativeLevel() == D3D_OK);
    CHECK(device.present() == S_PRESENT_OCCLUDED);
    window.regain_focus();
    CHECK(device.ex().CheckDeviceState(window.handle) == D3D_OK);
}

TEST_CASE("a 640x480 game has its mode for as long as it is fullscreen, by any road", "[display]") {
    const int desktop_width = GetSystemMetrics(SM_CXSCREEN);
    const VisibleWindow window;
    std::optional<OwnDevice> device(std::in_place, fullscreen(640, 480), window.handle);
    CHECK(GetSystemMetrics(SM_CXSCREEN) == 640);
    SECTION("losing the focus") { window.lose_focus(); }
    SECTION("Reset") { device->reset(windowed()); }
    SECTION("destroying the window") { DestroyWindow(window.handle); }
    SECTION("releasing the device") { device.reset(); }
    CHECK(GetSystemMetrics(SM_CXSCREEN) == desktop_width);
    device.reset();
    CHECK(real_screen_size().cx == desktop_width);
}

TEST_CASE("a procedure that the game installs over the device's goes on working", "[display]") {
    static WNDPROC next = nullptr;
    const WNDPROC passing_on = [](HWND window, UINT message, WPARAM wparam, LPARAM lparam)
                                   CALLBACK { return CallWindowProcA(next, window, message, wparam, lparam); };
    VisibleWindow window;
    {
        const OwnDevice device(desktop_fullscreen(), window.handle);
        next = reinterpret_cast<WNDPROC>(
            SetWindowLongPtrA(window.handle, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(passing_on)));
    }
    CHECK(GetWindowLongPtrA(window.handle, GWLP_WNDPROC) == reinterpret_cast<LONG_PTR>(passing_on));
    SendMessageA(window.handle, WM_APP, 0, 0);
    CHECK(window.received(WM_APP));
}

TEST_CASE("CreateDevice sets the x87 control word in a 32-bit process unless told not to", "[display]") {
    const auto exchange_control_word = [](WORD word) {
        WORD previous = 0;
        asm volatile("fnstcw %0; fldcw %1" : "=m"(previous) : "m"(word));
        return previous;
    };
    const bool preserves = GENERATE(true, false);
    const WORD original = exchange_control_word(0x067f);
    const OwnDevice device(windowed(), test_window(), OwnDevice::Plain,
                           D3DCREATE_HARDWARE_VERTEXPROCESSING | (preserves ? D3DCREATE_FPU_PRESERVE : 0));
    CHECK(exchange_control_word(original) == (preserves || sizeof(void*) == 8 ? 0x067f : 0x007f));
}

TEST_CASE("a width and height of zero come back as the client area's", "[display]") {
    const VisibleWindow window(WS_POPUP, {100, 100, 190, 170});
    const OwnDevice device(windowed(), window.handle);
    D3DPRESENT_PARAMETERS parameters = windowed(0, 0);
    REQUIRE(device->Reset(&parameters) == D3D_OK);
    CHECK(parameters.BackBufferWidth == 90);
    CHECK(parameters.BackBufferHeight == 70);
}

TEST_CASE("a fullscreen Reset shows a window whose WS_VISIBLE was cleared", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle);
    SetWindowLongA(window.handle, GWL_STYLE, GetWindowLongA(window.handle, GWL_STYLE) & ~WS_VISIBLE);
    REQUIRE(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK(IsWindowVisible(window.handle));
}

TEST_CASE("SetCursorPosition sends a mouse message only if the cursor moves", "[display]") {
    VisibleWindow window;
    const OwnDevice device(windowed(), window.handle);
    REQUIRE(device->SetCursorProperties(0, 0, device.memory_surface(32, 32).get()) == D3D_OK);
    device->ShowCursor(TRUE);
    const auto sends_message = [&](int x, int y) {
        read_messages();
        window.messages.clear();
        device->SetCursorPosition(x, y, 0);
        read_messages();
        return window.received(WM_MOUSEMOVE);
    };
    sends_message(140, 140);
    CHECK(sends_message(150, 160));
    CHECK_FALSE(sends_message(150, 160));
}
