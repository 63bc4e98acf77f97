// What games expect a device to do to their window and their mouse.
#include "tests/rendering/display/platform/win32/visible_window.h"

using namespace reglaze::test;

TEST_CASE("a width and height of zero come back as the client area's", "[games]") {
    const VisibleWindow window(WS_POPUP, {100, 100, 190, 170});
    const OwnDevice device(windowed(), window.handle);
    D3DPRESENT_PARAMETERS parameters = windowed(0, 0);
    REQUIRE(device->Reset(&parameters) == D3D_OK);
    CHECK(parameters.BackBufferWidth == 90);
    CHECK(parameters.BackBufferHeight == 70);
}

TEST_CASE("a fullscreen Reset shows a window whose WS_VISIBLE was cleared", "[games]") {
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle);
    SetWindowLongA(window.handle, GWL_STYLE, GetWindowLongA(window.handle, GWL_STYLE) & ~WS_VISIBLE);
    REQUIRE(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK(IsWindowVisible(window.handle));
}

TEST_CASE("SetCursorPosition sends a mouse message only if the cursor moves", "[games]") {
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
