// A game that knows nothing of DPI, on a desktop that is scaled to 200%. Wine 8 does not scale windows, so these run on
// the current Wine of the xwayland suite.
#include "tests/rendering/display/platform/win32/real_desktop.h"

using namespace reglaze::test;

namespace {

// A window that the system enlarges has too few pixels for a line of one physical pixel.
void check_every_pixel_is_shown(const VisibleWindow& window) {
    const OwnDevice device(desktop_fullscreen(), window.handle);
    device.fill(green);
    const D3DRECT line{101, 0, 102, 200};
    device->Clear(1, &line, D3DCLEAR_TARGET, red.packed(), 1, 0);
    play(device, 1000);
    device.front_buffer();
    CHECK_THAT(pixel_of(window.handle, 100, 100), Shows(green));
    CHECK_THAT(pixel_of(window.handle, 101, 100), Shows(red));
    CHECK_THAT(pixel_of(window.handle, 102, 100), Shows(green));
    CHECK(real_client_size(window.handle) == Numbers{real_screen_size().cx, real_screen_size().cy});
}

}  // namespace

TEST_CASE("fullscreen gets every physical pixel", "[.dpi_default][.dpi_borderless]") {
    REQUIRE(GetDpiForSystem() == 192);
    CHECK(real<decltype(GetSystemMetrics)>("GetSystemMetrics")(SM_CXSCREEN) == real_screen_size().cx);
    check_every_pixel_is_shown(VisibleWindow());
}

TEST_CASE("a window that was created without DPI awareness gets every physical pixel too",
          "[.dpi_default][.dpi_borderless]") {
    const DPI_AWARENESS_CONTEXT previous = SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_UNAWARE);
    const VisibleWindow window;
    SetThreadDpiAwarenessContext(previous);
    check_every_pixel_is_shown(window);
}

TEST_CASE("an enlarged window shows the whole picture from its first frame on", "[.dpi_default][.dpi_off]") {
    const DPI_AWARENESS_CONTEXT previous = SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_UNAWARE);
    {
        const VisibleWindow window;
        const OwnDevice device(windowed(), window.handle);
        Sleep(1000);
        read_messages();
        device.fill_quarters();
        device.present();
        device.read(*device.back_buffer());
        Sleep(300);
        read_messages();
        // The window has 256 x 256 physical pixels.
        SetThreadDpiAwarenessContext(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
        CHECK_THAT(pixel_of(window.handle, 120, 120), Shows(red));
        CHECK_THAT(pixel_of(window.handle, 136, 136), Shows(white));
    }
    SetThreadDpiAwarenessContext(previous);
}

TEST_CASE("the system goes on enlarging the game if the settings say so", "[.dpi_off][.dpi_windowed]") {
    CHECK(GetSystemMetrics(SM_CXSCREEN) == real_screen_size().cx / 2);
    const VisibleWindow window;
    const OwnDevice device(fullscreen(800, 600), window.handle);
    play(device);
    CHECK(GetDpiForWindow(window.handle) == 96);
    RECT client{};
    GetClientRect(window.handle, &client);
    CHECK(numbers(client) == Numbers{0, 0, 800, 600});
}
