#include "d3d9/resources/address_space.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>
#include <utility>
#include <vector>

#include "d3d9/resources/storage.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

constexpr bool is_scarce = sizeof(void*) == 4;
// Headroom is counted in pieces, because the driver's own work has no need of one unbroken range.
constexpr uint64_t piece = 4 << 20;
// Looking costs system calls, so it is done only this often.
constexpr uint64_t between_looks = 8 << 20;
// Creation stops first, so that what was created can still be drawn.
constexpr uint64_t headroom_after_creation = 96 << 20, headroom_after_upload = 48 << 20;
// A program that can load no more textures may still need a surface to read a picture back into.
constexpr uint64_t headroom_after_surface = 8 << 20;
// What uploads that are still queued may yet take.
constexpr uint64_t owed_to_queue = 64 << 20;
// An upload may need the texture's own memory back, a copy on the way, and the driver's.
constexpr uint64_t copies_of_an_upload = 3;
// Some programs load until they are refused, and a tiny texture is not worth the system calls.
constexpr uint64_t most_parked = 512 << 20, parked_at_once = 32 << 20, least_parked = 16 << 10;

// Memory that is taken only to see whether it can be had.
class Hoard {
public:
    Hoard() = default;
    Hoard(const Hoard&) = delete;
    Hoard& operator=(const Hoard&) = delete;
    ~Hoard() {
        while (last_) std::free(std::exchange(last_, last_->previous));
    }

    bool take(uint64_t total, uint64_t each) {
        each = std::clamp<uint64_t>(each, least_parked, PTRDIFF_MAX);
        for (uint64_t taken = 0; taken < total; taken += each) {
            void* memory = std::malloc(static_cast<size_t>(each));
            if (!memory) return false;
            last_ = new (memory) Block{last_};
        }
        return true;
    }

private:
    struct Block {
        Block* previous;
    };
    Block* last_ = nullptr;
};

struct Need {
    uint64_t bytes, copies, headroom;
};

bool can_allocate(const Need& need) {
    Hoard hoard;
    return hoard.take(need.bytes * need.copies, need.bytes) && hoard.take(need.headroom, piece);
}

// The heap keeps what it has grown by and what small textures have left it. That is no room for the driver, but takes
// more small textures.
bool fits_in_heap(uint64_t bytes) {
    Hoard hoard;
    if (!hoard.take(headroom_after_upload, piece)) return false;
    hoard.take(UINT32_MAX, piece);
    return hoard.take(between_looks + bytes, bytes);
}

bool is_time_to_look(std::atomic<uint64_t>& unchecked, uint64_t bytes) {
    return is_scarce && (unchecked += bytes) >= between_looks;
}

uint64_t parked_bytes(const DeviceCore& core) {
    uint64_t parked = 0;
    for (Storage* storage : core.managed_textures)
        if (!storage->memory().address()) parked += storage->memory().size();
    return parked;
}

// From the highest address down, because under Wine the driver cannot use the lowest.
bool park_some(const DeviceCore& core) noexcept try {
    std::vector<MemoryCopy*> candidates;
    for (Storage* storage : core.managed_textures) {
        MemoryCopy& memory = storage->memory();
        if (memory.address() && memory.size() >= least_parked && !storage->any_locked()) candidates.push_back(&memory);
    }
    std::sort(candidates.begin(), candidates.end(),
              [](MemoryCopy* a, MemoryCopy* b) { return a->address() > b->address(); });
    platform::ParkingLot lot;
    uint64_t freed = 0;
    for (MemoryCopy* memory : candidates) {
        if (freed >= parked_at_once || !memory->park(lot)) break;
        freed += memory->size();
    }
    return freed != 0;
} catch (const std::bad_alloc&) {
    return false;
}

bool make_room(DeviceCore& core, const Need& need, uint64_t parking_limit) noexcept {
    if (can_allocate({need.bytes, need.copies, need.headroom + owed_to_queue})) return true;
    core.recorder.finish();
    if (can_allocate(need)) return true;
    if (core.managed_textures.empty()) return false;
    log::unsupported("The address space is nearly full, so managed textures are being evicted");
    evict_managed_textures(core);
    core.recorder.finish_on_gpu();
    while (!can_allocate(need))
        if (parked_bytes(core) >= parking_limit || !park_some(core)) return false;
    return true;
}

bool make_room_to_create(DeviceCore& core, uint64_t bytes) {
    if (!make_room(core, {bytes, 1, headroom_after_creation}, most_parked) && !fits_in_heap(bytes)) return false;
    // Uploads park without limit, which would otherwise let a program that draws while it loads go on for ever.
    return parked_bytes(core) < 2 * most_parked;
}

}  // namespace

void evict_managed_textures(DeviceCore& core) noexcept {
    for (Storage* storage : core.managed_textures) storage->evict();
}

void make_room_in_memory(DeviceCore& core, uint64_t bytes, D3DRESOURCETYPE type) {
    static std::atomic<uint64_t> unchecked;
    if (!is_time_to_look(unchecked, bytes)) return;
    if (make_room_to_create(core, bytes))
        unchecked = 0;
    else if (type != D3DRTYPE_SURFACE || !can_allocate({bytes, 1, headroom_after_surface}))
        throw std::bad_alloc();
}

bool make_room_in_driver(DeviceCore& core, uint64_t bytes) noexcept {
    static std::atomic<uint64_t> unchecked;
    if (!is_time_to_look(unchecked, bytes)) return true;
    if (!make_room(core, {bytes, 1, headroom_after_upload}, most_parked)) return false;
    unchecked = 0;
    return true;
}

void make_room_to_use(DeviceCore& core, uint64_t bytes) noexcept {
    static std::atomic<uint64_t> unchecked;
    if (!is_time_to_look(unchecked, bytes)) return;
    make_room(core, {bytes, copies_of_an_upload, headroom_after_upload}, UINT64_MAX);
    unchecked = 0;
}

}  // namespace reglaze::d3d9
