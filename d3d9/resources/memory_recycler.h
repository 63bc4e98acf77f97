// Keeps the system memory of the last few released textures for the next ones. A game that streams textures would
// otherwise have the heap return each block to the system, and take a page fault for every page of the next.
#pragma once

#include <array>

#include "d3d9/resources/zeroed_memory.h"

namespace reglaze::d3d9 {

class MemoryRecycler {
public:
    // The heap serves smaller blocks well by itself.
    static constexpr size_t min_block_bytes = 32 << 10, max_kept_bytes = 4 << 20;

    // Returns a kept block of exactly this size, cleared, or else an empty one.
    ZeroedMemory reuse(size_t bytes) noexcept;
    // Frees the oldest blocks to make room, or this one if its size is not worth keeping.
    void keep(ZeroedMemory block) noexcept;

private:
    // The oldest comes first, counting from `next_`.
    std::array<ZeroedMemory, 8> blocks_;
    size_t next_ = 0;
};

}  // namespace reglaze::d3d9
