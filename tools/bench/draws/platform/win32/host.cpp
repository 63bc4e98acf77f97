#include "tools/bench/draws/platform/host.h"

#include <bit>

#include "tools/bench/draws/scene.h"

namespace reglaze::bench {

HWND open_window() {
    return CreateWindowA("static", "Reglaze benchmark", WS_POPUP | WS_VISIBLE, 0, 0, width, height, nullptr, nullptr,
                         nullptr, nullptr);
}

double process_cpu_ms() {
    FILETIME unused, kernel, user;
    GetProcessTimes(GetCurrentProcess(), &unused, &unused, &kernel, &user);
    return static_cast<double>(std::bit_cast<uint64_t>(kernel) + std::bit_cast<uint64_t>(user)) / 1e4;
}

}  // namespace reglaze::bench
