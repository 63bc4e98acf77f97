// What drivers for Windows do to a game's window from inside a swap.
#include <atomic>
#include <thread>

#include "tests/drivers/overlay.h"
#include "tests/rendering/display/platform/win32/real_desktop.h"

namespace reglaze::test {

TEST_CASE("A message sent from inside a swap is answered while the game waits for the device", "[overlays]") {
    std::atomic<int> answers = 0;
    const WindowWithOverlay window([&] { answers += SendMessageA(window.handle, WM_GETTEXTLENGTH, 0, 0) > 0; });
    const DWORD flags = OwnDevice::usual_flags | GENERATE(0, D3DCREATE_MULTITHREADED);
    constexpr int frames = 10;
    {
        const OwnDevice device(windowed(), window.handle, OwnDevice::Plain, flags);
        // The game never reads its messages. It waits for the frame latency, for a read-back and for the last release.
        for (int frame = 1; frame < frames; ++frame) device.present();
        device.fill(green);
        CHECK_THAT(device.read(*device.back_buffer()).centre(), Shows(green));
        device.present();
    }
    CHECK(answers == frames);
}

TEST_CASE("A message sent from inside a swap is answered while another thread has the device's lock", "[overlays]") {
    std::atomic<int> answers = 0;
    const WindowWithOverlay window([&] { answers += SendMessageA(window.handle, WM_GETTEXTLENGTH, 0, 0) > 0; });
    constexpr int frames = 10;
    {
        const OwnDevice device(windowed(), window.handle, OwnDevice::Plain,
                               OwnDevice::usual_flags | D3DCREATE_MULTITHREADED);
        std::atomic<bool> presented = false;
        // This thread has the lock while it waits at the limit of frame latency.
        std::thread presenter([&] {
            for (int frame = 0; frame < frames; ++frame) device->Present(nullptr, nullptr, nullptr, nullptr);
            presented = true;
        });
        while (!presented) device->SetRenderState(D3DRS_LIGHTING, FALSE);
        presenter.join();
    }
    CHECK(answers == frames);
}

TEST_CASE("A borderless window is not taken for exclusive fullscreen, and stays exact", "[.borderless]") {
    const SIZE screen = real_screen_size();
    std::atomic<bool> went_exclusive = false;
    const WindowWithOverlay window([&] {
        if (numbers(real_client_on_screen(window.handle)) == Numbers{0, 0, screen.cx, screen.cy}) went_exclusive = true;
    });
    const LONG scale = GENERATE(1, 2), width = screen.cx / scale, height = screen.cy / scale;
    const OwnDevice device(fullscreen(width, height), window.handle);
    device.fill_quarters();
    const D3DRECT last_row{0, height - 1, width, height};
    device->Clear(1, &last_row, D3DCLEAR_TARGET, yellow.packed(), 1, 0);
    present_settled(device);
    CHECK(went_exclusive == is_turned_off("overhang_monitor"));

    CHECK_THAT(on_screen(device, 0, 0), Shows(red));
    CHECK_THAT(on_screen(device, 0, screen.cy / 2 - scale), Shows(red));
    CHECK_THAT(on_screen(device, 0, screen.cy / 2 + scale - 1), Shows(blue));
    CHECK_THAT(on_screen(device, screen.cx - 1, screen.cy - 2 * scale), Shows(white));
    CHECK_THAT(on_screen(device, screen.cx - 1, screen.cy - 1), Shows(yellow));

    for (const POINT place : {POINT{0, 0}, POINT{screen.cx / 2, screen.cy - 2}, POINT{screen.cx - 1, screen.cy - 1}}) {
        real<decltype(SetCursorPos)>("SetCursorPos")(place.x, place.y);
        POINT seen{};
        GetCursorPos(&seen);
        CHECK(numbers(seen) == Numbers{place.x / scale, place.y / scale});
    }
    RECT client{};
    GetClientRect(window.handle, &client);
    CHECK(numbers(client) == Numbers{0, 0, width, height});
}

}  // namespace reglaze::test
