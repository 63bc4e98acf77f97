// Implements the demo's options, device and frame loop.
#include <charconv>
#include <chrono>
#include <cstdio>
#include <optional>
#include <stdexcept>
#include <string_view>

#include "tools/client/check.h"
#include "tools/client/device.h"
#include "tools/client/window.h"
#include "tools/demo/lagoon.h"
#include "tools/demo/screenshot.h"

namespace reglaze::demo {
namespace {

constexpr UINT width = 1280, height = 640;

constexpr char usage[] =
    "Usage: reglaze-demo [--screenshot OUT.png] [--frames N]\n"
    "  --screenshot OUT.png  save the last frame, which is the first unless --frames says otherwise\n"
    "  --frames N            stop after N frames, each a sixtieth of a second after the one before\n";

struct Options {
    const char* screenshot = nullptr;
    unsigned frames = 0;  // Zero runs until the window is closed.
};

std::optional<Options> parse(int count, char** arguments) {
    Options options;
    for (int index = 1; index < count; index += 2) {
        if (index + 1 == count) return std::nullopt;
        const std::string_view name = arguments[index], value = arguments[index + 1];
        if (name == "--screenshot") {
            options.screenshot = value.data();
        } else if (name != "--frames" ||
                   std::from_chars(value.begin(), value.end(), options.frames).ptr != value.end() || !options.frames) {
            return std::nullopt;
        }
    }
    if (options.screenshot && !options.frames) options.frames = 1;
    return options;
}

ComPtr<IDirect3DDevice9> create_smooth_device(HWND window) {
    const ComPtr<IDirect3D9> direct3d = client::create_direct3d();
    D3DPRESENT_PARAMETERS parameters = client::windowed(width, height, D3DFMT_D24X8);
    if (SUCCEEDED(direct3d->CheckDeviceMultiSampleType(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, parameters.BackBufferFormat,
                                                       TRUE, D3DMULTISAMPLE_4_SAMPLES, nullptr))) {
        parameters.MultiSampleType = D3DMULTISAMPLE_4_SAMPLES;
    }
    return client::create_device(*direct3d, window, parameters);
}

void run(const Options& options) {
    client::Window window("Reglaze", width, height, client::Window::Look::Framed);
    if (!window.handle() && !options.frames) throw std::runtime_error("cannot open a window; try --screenshot OUT.png");
    const ComPtr<IDirect3DDevice9> device = create_smooth_device(window.handle());
    Lagoon lagoon(*device, width, height);

    const auto start = std::chrono::steady_clock::now();
    for (unsigned frame = 0; (!options.frames || frame < options.frames) && window.handle_events(); ++frame) {
        const std::chrono::duration<float> elapsed = std::chrono::steady_clock::now() - start;
        lagoon.draw(options.frames ? float(frame) / 60 : elapsed.count());
        if (options.screenshot && frame + 1 == options.frames) save_screenshot(*device, options.screenshot);
        client::check(device->Present(nullptr, nullptr, nullptr, nullptr), "present a frame");
    }
}

}  // namespace
}  // namespace reglaze::demo

int main(int count, char** arguments) {
    namespace demo = reglaze::demo;
    const auto options = demo::parse(count, arguments);
    if (!options) {
        std::fputs(demo::usage, stderr);
        return 2;
    }
    try {
        demo::run(*options);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "reglaze-demo: %s\n", error.what());
        return 1;
    }
}
