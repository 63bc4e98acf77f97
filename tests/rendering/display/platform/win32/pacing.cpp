// What the presentation interval does besides being passed to the OpenGL driver.
#include <windows.h>
// This header needs the types of windows.h.
#include <mmsystem.h>

#include <algorithm>
#include <chrono>
#include <optional>

#include "tests/rendering/harness/platform/win32/visible_window.h"

using namespace reglaze::test;

namespace {

// Replaces a function that d3d9.dll imports from winmm.dll, for as long as it exists.
class TimerImport {
public:
    TimerImport(const char* name, decltype(&timeBeginPeriod) replacement)
        : original_(reinterpret_cast<void*>(GetProcAddress(GetModuleHandleA("winmm.dll"), name))) {
        auto* base = reinterpret_cast<BYTE*>(GetModuleHandleA("d3d9.dll"));
        const auto* headers =
            reinterpret_cast<IMAGE_NT_HEADERS*>(base + reinterpret_cast<IMAGE_DOS_HEADER*>(base)->e_lfanew);
        const IMAGE_DATA_DIRECTORY table = headers->OptionalHeader.DataDirectory[IMAGE_DIRECTORY_ENTRY_IAT];
        auto** const first = reinterpret_cast<void**>(base + table.VirtualAddress);
        auto** const last = first + table.Size / sizeof(void*);
        slot_ = std::find(first, last, original_);
        REQUIRE(slot_ != last);
        write(reinterpret_cast<void*>(replacement));
    }
    ~TimerImport() { write(original_); }

private:
    void write(void* function) const {
        DWORD protection = 0;
        VirtualProtect(slot_, sizeof *slot_, PAGE_READWRITE, &protection);
        *slot_ = function;
        VirtualProtect(slot_, sizeof *slot_, protection, &protection);
    }

    void* original_;
    void** slot_ = nullptr;
};

D3DPRESENT_PARAMETERS with_interval(UINT interval) {
    D3DPRESENT_PARAMETERS parameters = windowed();
    parameters.PresentationInterval = interval;
    return parameters;
}

}  // namespace

// Wine's timer always has a high resolution, so only the calls can be observed.
TEST_CASE("D3DPRESENT_INTERVAL_ONE raises the timer resolution, and the default interval does not", "[display]") {
    static int raised = 0;
    const TimerImport begin("timeBeginPeriod", [](UINT period) WINAPI -> MMRESULT {
        raised += period == 1;
        return TIMERR_NOERROR;
    });
    const TimerImport end("timeEndPeriod", [](UINT period) WINAPI -> MMRESULT {
        raised -= period == 1;
        return TIMERR_NOERROR;
    });
    std::optional<OwnDevice> device(std::in_place, with_interval(D3DPRESENT_INTERVAL_ONE));
    CHECK(raised == 1);
    REQUIRE(device->reset(with_interval(D3DPRESENT_INTERVAL_DEFAULT)) == D3D_OK);
    CHECK(raised == 0);
    REQUIRE(device->reset(with_interval(D3DPRESENT_INTERVAL_ONE)) == D3D_OK);
    CHECK(raised == 1);
    device.reset();
    CHECK(raised == 0);
}

// Only the least time is checked, so a busy machine cannot make this fail.
TEST_CASE("frames that go through GDI are shown at most once in each interval", "[display]") {
    const auto [interval, refreshes] =
        GENERATE(std::pair<UINT, int>(D3DPRESENT_INTERVAL_ONE, 1), std::pair<UINT, int>(D3DPRESENT_INTERVAL_TWO, 2));
    const VisibleWindow parent;
    const HWND view =
        CreateWindowA("static", "", WS_CHILD | WS_VISIBLE, 0, 0, 64, 64, parent.handle, nullptr, nullptr, nullptr);
    const OwnDevice device(with_interval(interval), view);
    present_settled(device);
    D3DDISPLAYMODE mode{};
    device->GetDisplayMode(0, &mode);

    constexpr int frames = 30;
    const auto start = std::chrono::steady_clock::now();
    for (int frame = 0; frame < frames; ++frame) device.present();
    device.front_buffer();
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    CHECK(elapsed.count() >= (frames - 2.0) * refreshes / mode.RefreshRate);
}
