#include "d3d9/resources/video_memory.h"

#include <algorithm>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {
namespace {

constexpr uint64_t megabyte = 1 << 20;
// More would overflow in games that keep the figure in an int.
constexpr uint64_t default_megabytes = 2048;
// Drivers never report the whole card as free.
constexpr uint64_t reserved = 4 * megabyte;

uint64_t free_bytes(const ResourceManager& resources) {
    const uint64_t total = (settings().video_memory ? settings().video_memory : default_megabytes) * megabyte;
    const uint64_t used = reserved + (resources.core.rules.pages_video_memory ? 0 : resources.video_memory_used);
    return total - std::min(total, used);
}

}  // namespace

UINT available_video_memory(const ResourceManager& resources) {
    return static_cast<UINT>(free_bytes(resources) / megabyte * megabyte);
}

bool fits_video_memory(const ResourceManager& resources, D3DPOOL pool, uint64_t bytes) {
    return pool != D3DPOOL_DEFAULT || resources.core.rules.pages_video_memory || bytes <= free_bytes(resources);
}

}  // namespace reglaze::d3d9
