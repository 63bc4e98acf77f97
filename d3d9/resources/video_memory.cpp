#include "d3d9/resources/video_memory.h"

#include <algorithm>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {
namespace {

constexpr uint64_t megabyte = 1 << 20;
// More would overflow in programs that keep the figure in an int.
constexpr uint64_t default_megabytes = 2048;
// Drivers never report the whole card as free.
constexpr uint64_t reserved = 4 * megabyte;

uint64_t free_bytes(const DeviceCore& core) {
    const uint64_t total = (settings().video_memory ? settings().video_memory : default_megabytes) * megabyte;
    // Direct3D 9Ex pages video memory, so it never runs out.
    const uint64_t used = reserved + (core.api == Api::D3D9Ex ? 0 : core.video_memory_used);
    return total - std::min(total, used);
}

}  // namespace

UINT available_video_memory(const DeviceCore& core) {
    return static_cast<UINT>(free_bytes(core) / megabyte * megabyte);
}

bool fits_video_memory(const DeviceCore& core, D3DPOOL pool, uint64_t bytes) {
    return pool != D3DPOOL_DEFAULT || core.api == Api::D3D9Ex || bytes <= free_bytes(core);
}

}  // namespace reglaze::d3d9
