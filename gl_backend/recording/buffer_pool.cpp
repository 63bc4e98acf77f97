#include "gl_backend/recording/buffer_pool.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace reglaze::gl {
namespace {

constexpr uint32_t block_bytes = 2 << 20;
// A slot keeps its size for ever, so a limit keeps the pool from collecting every size that a long game has used.
constexpr size_t max_blocks = 32;

}  // namespace

BufferPool::Slot& BufferPool::Slot::operator=(Slot&& other) noexcept {
    std::swap(pool_, other.pool_);
    std::swap(start_, other.start_);
    std::swap(size_class_, other.size_class_);
    return *this;
}

BufferPool::Slot::~Slot() {
    if (pool_) pool_->release(*this);
}

bool BufferPool::add_slot(unsigned size_class) {
    const uint32_t size = min_slot_bytes << size_class;
    if (block_room_ < size) {
        if (blocks_.size() == max_blocks) return false;
        blocks_.push_back(create_buffer(recorder_, block_bytes, false));
        block_room_ = block_bytes;
    }
    SizeClass& slots = classes_[size_class];
    slots.free.reserve(std::bit_ceil(slots.slots + 1));
    ++slots.slots;
    slots.free.push_back({blocks_.back().get(), block_bytes - block_room_});
    block_room_ -= size;
    return true;
}

BufferPool::Slot BufferPool::allocate(uint32_t size) {
    Slot slot;
    if (size > max_slot_bytes) return slot;
    slot.size_class_ = std::bit_width((std::max(size, 1U) - 1) / min_slot_bytes);
    std::vector<BufferSlice>& free = classes_[slot.size_class_].free;
    if (free.empty() && !add_slot(slot.size_class_)) return slot;
    slot.pool_ = this;
    slot.start_ = free.back();
    free.pop_back();
    ++live_slots_;
    return slot;
}

void BufferPool::release(const Slot& slot) noexcept {
    classes_[slot.size_class_].free.push_back(slot.start_);
    // One block is kept, for the game that creates and releases a buffer for every draw.
    if (--live_slots_ != 0 || blocks_.size() == 1) return;
    blocks_.clear();
    block_room_ = 0;
    classes_ = {};
}

}  // namespace reglaze::gl
