#include "d3d9/resources/address_space.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <memory>
#include <new>
#include <vector>

#include "d3d9/platform/free_address_space.h"
#include "d3d9/resources/storage.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

constexpr bool is_32_bit = sizeof(void*) == 4;
// Checking for free space costs system calls, so it is done only once for this many bytes.
constexpr uint64_t check_interval = 8 << 20;
// Creation stops first, so that what was created can still be drawn.
constexpr uint64_t headroom_after_creation = 96 << 20, headroom_after_upload = 48 << 20;
// A game that can load no more textures may still need a surface to read a picture back into.
constexpr uint64_t headroom_after_surface = 8 << 20;
// Uploads that are still queued may need this much more.
constexpr uint64_t queued_upload_reserve = 64 << 20;
// An upload may need three copies: the texture's own memory paged back in, a staging copy, and the driver's.
constexpr uint64_t copies_of_an_upload = 3;
// Paging has a limit because some games load until they are refused. Tiny textures are not worth the system calls.
constexpr uint64_t max_paged_bytes = 512 << 20, paged_at_once = 32 << 20, min_paged_size = 16 << 10;

struct Need {
    uint64_t bytes, copies, headroom;
};

bool can_allocate(const Need& need) {
    return platform::free_address_space() >= need.bytes * need.copies + need.headroom;
}

// The heap keeps the memory that small textures have freed. The driver cannot use it, but more small textures can. This
// allocates no more than the game is about to, and looks whether the heap had to grow.
bool fits_in_heap(uint64_t bytes) {
    const uint64_t before = platform::free_address_space();
    if (before < headroom_after_upload || bytes > check_interval) return false;
    const auto size = static_cast<size_t>(std::max(bytes, min_paged_size));
    std::vector<std::unique_ptr<std::byte[]>> trial(check_interval / size + 1);
    for (auto& block : trial) block.reset(new (std::nothrow) std::byte[size]);
    return trial.back() && platform::free_address_space() >= before;
}

// Runs a check only once enough bytes have been asked for since it last passed.
class PeriodicCheck {
public:
    template <class Check>
    bool passes(uint64_t bytes, Check check) {
        if (!is_32_bit || (unchecked_ += bytes) < check_interval) return true;
        if (!check()) return false;
        unchecked_ = 0;
        return true;
    }

private:
    std::atomic<uint64_t> unchecked_ = 0;
};

uint64_t paged_bytes(const ResourceManager& resources) {
    uint64_t paged = 0;
    for (Storage* storage : resources.managed_textures)
        if (!storage->memory().address()) paged += storage->memory().size();
    return paged;
}

// Pages out the highest addresses first, because under Wine the driver cannot use the lowest.
bool page_out_some(const ResourceManager& resources) noexcept try {
    std::vector<MemoryCopy*> candidates;
    for (Storage* storage : resources.managed_textures) {
        MemoryCopy& memory = storage->memory();
        if (memory.address() && memory.size() >= min_paged_size && !storage->any_locked())
            candidates.push_back(&memory);
    }
    std::sort(candidates.begin(), candidates.end(),
              [](MemoryCopy* a, MemoryCopy* b) { return a->address() > b->address(); });
    platform::TexturePager pager;
    uint64_t freed = 0;
    for (MemoryCopy* memory : candidates) {
        if (freed >= paged_at_once || !memory->page_out(pager)) break;
        freed += memory->size();
    }
    return freed != 0;
} catch (const std::bad_alloc&) {
    return false;
}

bool make_room(ResourceManager& resources, const Need& need, uint64_t paging_limit) noexcept {
    if (can_allocate({need.bytes, need.copies, need.headroom + queued_upload_reserve})) return true;
    resources.core.recorder.finish();
    if (can_allocate(need)) return true;
    if (resources.managed_textures.empty()) return false;
    log::unsupported("The address space is nearly full, so managed textures are being evicted");
    evict_managed_textures(resources);
    resources.core.recorder.finish_on_gpu();
    while (!can_allocate(need))
        if (paged_bytes(resources) >= paging_limit || !page_out_some(resources)) return false;
    return true;
}

bool make_room_to_create(ResourceManager& resources, uint64_t bytes) {
    if (!make_room(resources, {bytes, 1, headroom_after_creation}, max_paged_bytes) && !fits_in_heap(bytes))
        return false;
    // Uploads page textures out without limit. Without this check, a game that draws while it loads would never be
    // refused.
    return paged_bytes(resources) < 2 * max_paged_bytes;
}

}  // namespace

void evict_managed_textures(ResourceManager& resources) noexcept {
    for (Storage* storage : resources.managed_textures) storage->evict();
}

void make_room_in_memory(ResourceManager& resources, uint64_t bytes, D3DRESOURCETYPE type) {
    static PeriodicCheck check;
    if (check.passes(bytes, [&] { return make_room_to_create(resources, bytes); })) return;
    if (type != D3DRTYPE_SURFACE || !can_allocate({bytes, 1, headroom_after_surface})) throw std::bad_alloc();
}

bool make_room_in_driver(ResourceManager& resources, uint64_t bytes) noexcept {
    static PeriodicCheck check;
    return check.passes(bytes, [&] {
        return make_room(resources, {bytes, 1, headroom_after_upload}, max_paged_bytes);
    });
}

void make_room_to_use(ResourceManager& resources, uint64_t bytes) noexcept {
    static PeriodicCheck check;
    check.passes(bytes, [&] {
        make_room(resources, {bytes, copies_of_an_upload, headroom_after_upload}, UINT64_MAX);
        return true;
    });
}

}  // namespace reglaze::d3d9
