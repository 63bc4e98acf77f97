#include "tools/replay/player/locked_regions.h"

#include <algorithm>
#include <cstring>

namespace reglaze::replay {

void Region::write(uint64_t offset, std::span<const uint8_t> bytes) const {
    while (!bytes.empty()) {
        const uint64_t slice = offset / recorded.slice, in_slice = offset % recorded.slice;
        const uint64_t row = in_slice / recorded.row, column = in_slice % recorded.row;
        const uint64_t step = std::min({uint64_t{bytes.size()}, recorded.row - column, recorded.slice - in_slice});
        if (memory && row < shape.rows && column < shape.row_bytes) {
            std::memcpy(memory + slice * actual.slice + row * actual.row + column, bytes.data(),
                        std::min(step, shape.row_bytes - column));
        }
        offset += step;
        bytes = bytes.subspan(step);
    }
}

void LockedRegions::lock(const Region& region) {
    // Some games lock a buffer every frame and never unlock it.
    const auto same = std::find_if(regions_.begin(), regions_.end(), [&](const Region& held) {
        return held.part == region.part && held.recorded_address == region.recorded_address &&
               held.recorded_size() <= region.recorded_size();
    });
    const uint64_t earlier_locks = same == regions_.end() ? 0 : same->locks;
    if (same != regions_.end()) regions_.erase(same);
    regions_.emplace_back(region).locks = earlier_locks + 1;
}

void LockedRegions::unlock(const void* part) {
    const auto is_locked = [&](const Region& region) { return region.part == part && region.locks != 0; };
    const auto newest = std::find_if(regions_.rbegin(), regions_.rend(), is_locked);
    if (newest != regions_.rend()) --newest->locks;
    if (std::none_of(regions_.begin(), regions_.end(), is_locked)) {
        std::erase_if(regions_, [&](const Region& region) { return region.part == part; });
    }
}

void LockedRegions::forget(const void* object) {
    std::erase_if(regions_, [&](const Region& region) { return region.object == object; });
}

bool LockedRegions::write(uint64_t recorded_address, std::span<const uint8_t> bytes) const {
    // The padding of one region may reach into the next, so the nearest start wins, and then the newest lock.
    const Region* best = nullptr;
    for (const Region& region : regions_) {
        const uint64_t offset = recorded_address - region.recorded_address, size = region.recorded_size();
        if (recorded_address < region.recorded_address || offset > size || bytes.size() > size - offset) continue;
        if (!best || region.recorded_address >= best->recorded_address) best = &region;
    }
    if (best) best->write(recorded_address - best->recorded_address, bytes);
    return best != nullptr;
}

}  // namespace reglaze::replay
