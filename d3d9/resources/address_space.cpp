#include "d3d9/resources/address_space.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <new>
#include <vector>

#include "d3d9/resources/storage.h"
#include "gl_backend/commands/recorder.h"
#include "gl_backend/log/log.h"

namespace reglaze::d3d9 {
namespace {

constexpr bool is_scarce = sizeof(void*) == 4;
constexpr size_t piece = 4 << 20;
// Creation stops first, so that what was created can still be drawn.
constexpr uint64_t headroom_after_creation = 96 << 20, headroom_after_upload = 48 << 20;
// A program that can load no more textures may still need a surface to read a picture back into.
constexpr uint64_t headroom_after_surface = 8 << 20;
// What uploads that are still queued may yet take.
constexpr uint64_t owed_to_queue = 64 << 20;
// Some programs load until they are refused, and a small texture is not worth a handle.
constexpr uint64_t most_parked = 512 << 20, parked_at_once = 32 << 20, least_parked = 64 << 10;

// In pieces, because the driver has no need of one unbroken range.
bool can_allocate(uint64_t bytes) {
    void* volatile memory = std::malloc(piece);  // volatile, or the compiler drops the call
    const bool enough = memory && (bytes <= piece || can_allocate(bytes - piece));
    std::free(memory);
    return enough;
}

// Looking costs system calls, so it is done once for every few megabytes.
bool is_time_to_look(std::atomic<uint64_t>& unchecked, uint64_t bytes) {
    return is_scarce && (unchecked += bytes) >= 2 * piece;
}

// From the highest address down, because under Wine the driver cannot use the lowest.
bool park_some(const DeviceCore& core) noexcept try {
    std::vector<MemoryCopy*> candidates;
    uint64_t parked = 0, freed = 0;
    for (Storage* storage : core.managed_textures) {
        MemoryCopy& memory = storage->memory();
        if (!memory.address())
            parked += memory.size();
        else if (memory.size() >= least_parked && !storage->any_locked())
            candidates.push_back(&memory);
    }
    std::sort(candidates.begin(), candidates.end(),
              [](MemoryCopy* a, MemoryCopy* b) { return a->address() > b->address(); });
    for (MemoryCopy* memory : candidates) {
        if (freed >= parked_at_once || parked + freed >= most_parked || !memory->park()) break;
        freed += memory->size();
    }
    return freed != 0;
} catch (const std::bad_alloc&) {
    return false;
}

bool make_room(DeviceCore& core, uint64_t bytes) noexcept {
    if (can_allocate(bytes + owed_to_queue)) return true;
    core.recorder.finish();
    if (can_allocate(bytes)) return true;
    if (core.managed_textures.empty()) return false;
    log::unsupported("The address space is nearly full, so managed textures are being evicted");
    evict_managed_textures(core);
    core.recorder.finish_on_gpu();
    while (!can_allocate(bytes))
        if (!park_some(core)) return false;
    return true;
}

}  // namespace

void evict_managed_textures(DeviceCore& core) noexcept {
    for (Storage* storage : core.managed_textures) storage->evict();
}

void make_room_in_memory(DeviceCore& core, uint64_t bytes, D3DRESOURCETYPE type) {
    static std::atomic<uint64_t> unchecked;
    if (!is_time_to_look(unchecked, bytes)) return;
    if (make_room(core, bytes + headroom_after_creation))
        unchecked = 0;
    else if (type != D3DRTYPE_SURFACE || !can_allocate(bytes + headroom_after_surface))
        throw std::bad_alloc();
}

void make_room_to_use(DeviceCore& core, uint64_t bytes) noexcept {
    static std::atomic<uint64_t> unchecked;
    if (!is_time_to_look(unchecked, bytes)) return;
    make_room(core, bytes + headroom_after_upload);
    unchecked = 0;
}

}  // namespace reglaze::d3d9
