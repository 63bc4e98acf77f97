#include "d3d9/resources/memory_recycler.h"

#include <cstring>
#include <utility>

namespace reglaze::d3d9 {

ZeroedMemory MemoryRecycler::reuse(size_t bytes) noexcept {
    for (ZeroedMemory& block : blocks_) {
        if (!block.data() || block.size() != bytes) continue;
        std::memset(block.data(), 0, bytes);
        return std::exchange(block, {});
    }
    return {};
}

void MemoryRecycler::keep(ZeroedMemory block) noexcept {
    if (block.size() < min_block_bytes || block.size() > max_kept_bytes) return;
    blocks_[next_] = std::move(block);
    next_ = (next_ + 1) % blocks_.size();
    size_t kept = 0;
    for (size_t age = 1; age <= blocks_.size(); ++age) {
        ZeroedMemory& older = blocks_[(next_ + blocks_.size() - age) % blocks_.size()];
        kept += older.size();
        if (kept > max_kept_bytes) older = {};
    }
}

}  // namespace reglaze::d3d9
