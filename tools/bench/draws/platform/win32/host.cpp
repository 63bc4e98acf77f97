#include "tools/bench/draws/platform/host.h"

#include <windows.h>

#include <bit>
#include <cstdint>

namespace reglaze::bench {

double process_cpu_ms() {
    FILETIME unused, kernel, user;
    GetProcessTimes(GetCurrentProcess(), &unused, &unused, &kernel, &user);
    return static_cast<double>(std::bit_cast<uint64_t>(kernel) + std::bit_cast<uint64_t>(user)) / 1e4;
}

}  // namespace reglaze::bench
