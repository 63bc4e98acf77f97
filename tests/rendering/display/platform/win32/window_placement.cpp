// The game's moves of its window are undone, and the player's are kept. The desktop has a primary monitor of 1920 x
// 1080 and a second of 1280 x 1024 to its right.
#include "tests/rendering/display/platform/win32/real_desktop.h"

using namespace reglaze::test;

namespace {

const Numbers first_monitor{0, 0, 1920, 1080}, second_monitor{1920, 0, 3200, 1024};

bool comes_to_cover(const OwnDevice& device, const VisibleWindow& window, const Numbers& area) {
    return play_until(device, [&] { return numbers(real_client_on_screen(window.handle)) == area; });
}

void click_at(const OwnDevice& device, VisibleWindow& window, LONG x, LONG y) {
    window.messages.clear();
    xdotool("mousemove " + std::to_string(x) + " " + std::to_string(y) + " sleep 0.2 click 1");
    REQUIRE(play_until(device, [&] { return window.received(WM_LBUTTONUP); }));
}

}  // namespace

TEST_CASE("in a window, the game's own attempts to cover its screen are undone", "[.windowed]") {
    const VisibleWindow window;
    const OwnDevice device(fullscreen(320, 240), window.handle);
    SECTION("before the first frame") { MoveWindow(window.handle, 0, 0, 500, 500, TRUE); }
    SECTION("later") {
        present_settled(device);
        MoveWindow(window.handle, 0, 0, GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN), TRUE);
    }
    read_messages();
    CHECK(real_client_size(window.handle) == Numbers{320, 240});
}

TEST_CASE("the size to which the player drags the frame outlasts Reset", "[.windowed]") {
    const VisibleWindow window;
    const OwnDevice device(fullscreen(320, 240), window.handle);
    SendMessageA(window.handle, WM_ENTERSIZEMOVE, 0, 0);
    MoveWindow(window.handle, 30, 40, 700, 600, TRUE);
    SendMessageA(window.handle, WM_EXITSIZEMOVE, 0, 0);
    present_settled(device);
    REQUIRE(device.reset(fullscreen(320, 240)) == D3D_OK);
    present_settled(device);
    RECT rect{};
    real<decltype(GetWindowRect)>("GetWindowRect")(window.handle, &rect);
    CHECK(numbers(rect) == Numbers{30, 40, 730, 640});
}

TEST_CASE("the first resize through the window manager is kept, and the mouse follows", "[.desktop_windowed]") {
    VisibleWindow window;
    const OwnDevice device(fullscreen(320, 240), window.handle);
    play(device);
    xdotool("getactivewindow windowsize 960 720");
    REQUIRE(play_until(device, [&] { return real_client_size(window.handle) == Numbers{960, 720}; }));
    play(device);
    CHECK(real_client_size(window.handle) == Numbers{960, 720});

    const RECT client = real_client_on_screen(window.handle);
    click_at(device, window, client.left + 301, client.top + 151);
    CHECK(numbers(window.last_click) == Numbers{100, 50});
}

TEST_CASE("a borderless game covers the monitor that the player moves it to", "[.desktop_borderless]") {
    VisibleWindow window;
    const D3DPRESENT_PARAMETERS parameters = GENERATE(fullscreen(640, 480), fullscreen(1920, 1080));
    const OwnDevice device(parameters, window.handle);
    play(device);
    REQUIRE(comes_to_cover(device, window, first_monitor));

    // This is what Windows does for Win+Shift+Right.
    SetWindowPos(window.handle, nullptr, 1920, 0, 0, 0, SWP_NOSIZE | SWP_NOZORDER);
    CHECK(comes_to_cover(device, window, second_monitor));
    REQUIRE(device.reset(parameters) == D3D_OK);
    play(device);
    CHECK(numbers(real_client_on_screen(window.handle)) == second_monitor);
    click_at(device, window, 1920 + 640, 512);
    CHECK(numbers(window.last_click) == Numbers{static_cast<LONG>(parameters.BackBufferWidth / 2),
                                                static_cast<LONG>(parameters.BackBufferHeight / 2)});

    SetWindowPos(window.handle, nullptr, 0, 0, 0, 0, SWP_NOSIZE | SWP_NOZORDER);
    CHECK(comes_to_cover(device, window, first_monitor));
}

TEST_CASE("a borderless game cannot pull itself back from the player's monitor", "[.desktop_borderless]") {
    const VisibleWindow window;
    const OwnDevice device(fullscreen(640, 480), window.handle);
    play(device);
    SetWindowPos(window.handle, nullptr, 1920, 0, 0, 0, SWP_NOSIZE | SWP_NOZORDER);
    REQUIRE(comes_to_cover(device, window, second_monitor));
    MoveWindow(window.handle, 0, 0, 640, 480, TRUE);
    play(device);
    CHECK(comes_to_cover(device, window, second_monitor));
}

TEST_CASE("a real mode change is made, and undone when the focus is lost", "[.desktop]") {
    const VisibleWindow window;
    const OwnDevice device(fullscreen(800, 600), window.handle);
    play(device);
    CHECK(real_screen_size().cx == 800);
    CHECK(comes_to_cover(device, window, {0, 0, 800, 600}));
    CHECK(device.present() == D3D_OK);

    window.lose_focus();
    CHECK(play_until(device, [] { return real_screen_size().cx == 1920; }));
    CHECK(device.present() == D3DERR_DEVICELOST);
}
