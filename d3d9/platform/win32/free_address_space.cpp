#include "d3d9/platform/free_address_space.h"

#include <windows.h>
// This header needs the types of windows.h.
#include <winternl.h>

#include <cstddef>

#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::platform {
namespace {

constexpr uint64_t smallest_useful_gap = 1 << 20;

// Where Wine runs in a 32-bit Unix process, it manages only a part of the address space. It reports the rest, which it
// shares with the Unix libraries and the driver, as reserved, and with a protection that no real reservation has.
bool is_hidden_by_wine(const MEMORY_BASIC_INFORMATION& region) {
    return region.State == MEM_RESERVE && region.Protect == PAGE_NOACCESS && under_wine();
}

// Wine does pass on the kernel's count of what is mapped. Under Wine 8 and 10, between 50 and 90 MB of the remainder
// proved to be gaps that were too small or out of reach.
uint64_t unmapped_in_unix_process(uint64_t hidden) {
    constexpr uint64_t whole = uint64_t{1} << 32, unusable = 64 << 20;
    VM_COUNTERS counters{};
    NtQueryInformationProcess(GetCurrentProcess(), ProcessVmCounters, &counters, sizeof counters, nullptr);
    if (!counters.VirtualSize) return hidden;
    const uint64_t taken = counters.VirtualSize + unusable;
    return taken < whole ? whole - taken : 0;
}

}  // namespace

uint64_t free_address_space() noexcept {
    uint64_t free = 0, hidden = 0;
    MEMORY_BASIC_INFORMATION region{};
    for (uint64_t address = 0;
         address <= UINTPTR_MAX && VirtualQuery(reinterpret_cast<void*>(address), &region, sizeof region);
         address += region.RegionSize) {
        if (region.State == MEM_FREE && region.RegionSize >= smallest_useful_gap) free += region.RegionSize;
        if (is_hidden_by_wine(region)) hidden += region.RegionSize;
    }
    return hidden ? free + unmapped_in_unix_process(hidden) : free;
}

}  // namespace reglaze::platform
