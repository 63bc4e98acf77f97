#include "gl_backend/recording/staging_blocks.h"

#include <new>

namespace reglaze::gl {

void StagingBlock::release() const noexcept {
    if (in_use)
        *in_use = false;
    else
        delete[] data;
}

StagingBlock StagingBlocks::allocate(size_t size) noexcept {
    Kept* smallest_free = nullptr;
    size_t kept_bytes = 0;
    for (Kept& block : kept_) {
        kept_bytes += block.size;
        if (block.in_use) continue;
        if (block.size >= size) {
            block.in_use = true;
            return {block.memory.get(), &block.in_use};
        }
        if (!smallest_free || block.size < smallest_free->size) smallest_free = &block;
    }
    auto* memory = new (std::nothrow) std::byte[size];
    if (!memory || !smallest_free || kept_bytes - smallest_free->size + size > max_kept_bytes) return {memory};
    smallest_free->memory.reset(memory);
    smallest_free->size = size;
    smallest_free->in_use = true;
    return {memory, &smallest_free->in_use};
}

}  // namespace reglaze::gl
