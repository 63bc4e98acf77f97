// Settings are read once for a process, so each hidden tag here is a run of its own: see
// tests/rendering/CMakeLists.txt.
#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <string>

#include "tests/rendering/display/platform/win32/real_desktop.h"

using namespace reglaze::test;

namespace {

// `picture` is where the quarters of a back buffer of `size` should be on the screen.
void check_picture_and_mouse(const OwnDevice& device, VisibleWindow& window, const RECT& picture, SIZE size) {
    device.fill_quarters();
    present_settled(device);
    CHECK_THAT(on_screen(device, picture.left, picture.top), Shows(red));
    CHECK_THAT(on_screen(device, picture.right - 1, picture.bottom - 1), Shows(white));

    const POINT target{picture.left + (picture.right - picture.left) / 4,
                       picture.top + (picture.bottom - picture.top) * 3 / 4};
    real<decltype(SetCursorPos)>("SetCursorPos")(target.x, target.y);
    mouse_event(MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
    read_messages();
    POINT polled{};
    GetCursorPos(&polled);
    ScreenToClient(window.handle, &polled);
    for (const POINT& seen : {window.last_click, polled}) {
        CHECK(std::abs(seen.x - size.cx / 4) <= 1);
        CHECK(std::abs(seen.y - size.cy * 3 / 4) <= 1);
    }

    SetCursorPos(123, 45);
    GetCursorPos(&polled);
    CHECK((polled.x == 123 && polled.y == 45));
    RECT client{};
    GetClientRect(window.handle, &client);
    CHECK(client.right == size.cx);
}

RECT centred(LONG width, LONG height) {
    const LONG left = (real_screen_size().cx - width) / 2, top = (real_screen_size().cy - height) / 2;
    return {left, top, left + width, top + height};
}

}  // namespace

TEST_CASE("integer scaling shows whole multiples of each pixel between black bars", "[.integer_scaling]") {
    const SIZE screen = real_screen_size();
    VisibleWindow window;
    const OwnDevice device(fullscreen(400, 300), window.handle);
    const LONG factor = std::min(screen.cx / 400, screen.cy / 300);
    const RECT picture = centred(400 * factor, 300 * factor);
    check_picture_and_mouse(device, window, picture, {400, 300});
    CHECK(real_screen_size().cx == screen.cx);
    CHECK_THAT(on_screen(device, picture.left + 200 * factor - 1, picture.top), Shows(red));
    CHECK_THAT(on_screen(device, picture.left + 200 * factor, picture.top), Shows(green));
    CHECK_THAT(on_screen(device, picture.left, picture.top - 1), Shows(black));
}

TEST_CASE("borderless keeps a game's shape, fullscreen or not, and never loses its device", "[.borderless]") {
    VisibleWindow window(WS_OVERLAPPEDWINDOW);
    const OwnDevice device(GENERATE(fullscreen(640, 200), windowed(640, 200)), window.handle);
    MoveWindow(window.handle, 50, 50, 640, 200, TRUE);
    const RECT picture = centred(real_screen_size().cx, real_screen_size().cx * 200 / 640);
    check_picture_and_mouse(device, window, picture, {640, 200});
    CHECK_THAT(on_screen(device, 0, picture.top - 1), Shows(black));
    window.lose_focus();
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("a fullscreen game can be put in a window, and still believes in its mode", "[.windowed]") {
    VisibleWindow window;
    const OwnDevice device(fullscreen(320, 240), window.handle);
    CHECK((GetWindowLongA(window.handle, GWL_STYLE) & WS_CAPTION) == WS_CAPTION);
    POINT corner{};
    real<decltype(ClientToScreen)>("ClientToScreen")(window.handle, &corner);
    check_picture_and_mouse(device, window, {corner.x, corner.y, corner.x + 320, corner.y + 240}, {320, 240});
    D3DDISPLAYMODE mode{};
    device->GetDisplayMode(0, &mode);
    CHECK(mode.Width == 320);
}

TEST_CASE("the HUD darkens a corner of the window, and not the back buffer", "[.hud]") {
    const VisibleWindow window(WS_POPUP, {0, 0, 400, 200});
    const OwnDevice device(windowed(), window.handle);
    device.fill(red);
    present_settled(device);
    const Picture screen = device.front_buffer(400, 200);
    CHECK(screen.at(1, 1).r < 0.5f);
    CHECK(screen.count(white) > 200);
    CHECK_THAT(screen.at(399, 199), Shows(red));
    CHECK(device.read(*device.back_buffer()).count(red) == 64 * 64);
}

TEST_CASE("each press of the screenshot key saves one picture, without the HUD", "[.hud]") {
    char executable[MAX_PATH]{};
    GetModuleFileNameA(nullptr, executable, MAX_PATH);
    const std::string stem(executable, std::strrchr(executable, '.'));
    const std::string first = stem + "-001.bmp", second = stem + "-002.bmp";
    DeleteFileA(first.c_str());

    const VisibleWindow window;
    window.regain_focus();
    const OwnDevice device(windowed(64, 32), window.handle);
    device.fill_quarters();
    keybd_event(VK_F9, 0, 0, 0);
    present_settled(device);
    keybd_event(VK_F9, 0, KEYEVENTF_KEYUP, 0);

    const HANDLE bitmap = LoadImageA(nullptr, first.c_str(), IMAGE_BITMAP, 0, 0, LR_LOADFROMFILE);
    REQUIRE(bitmap);
    const HDC dc = CreateCompatibleDC(nullptr);
    SelectObject(dc, bitmap);
    CHECK(GetPixel(dc, 0, 0) == RGB(255, 0, 0));
    CHECK(GetPixel(dc, 0, 31) == RGB(0, 0, 255));
    DeleteDC(dc);
    DeleteObject(bitmap);
    DeleteFileA(first.c_str());
    CHECK_FALSE(DeleteFileA(second.c_str()));
}
