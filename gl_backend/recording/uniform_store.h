// The current contents of each uniform block. They are kept here because what was streamed earlier is overwritten
// when the ring comes round.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

#include "gl_backend/commands/draw_state.h"

namespace reglaze::gl {

class UniformStore {
    static constexpr uint32_t large_bytes = shader::software_vertex_constants * sizeof(shader::Vec4);

public:
    static constexpr uint32_t total_bytes = (block_count - 1) * shader::max_block_bytes + large_bytes;

    // Returns memory for the first `size` bytes of a block whose shader declares `declared_size`.
    std::byte* write(shader::Block block, uint32_t size, uint32_t declared_size) {
        sizes_[static_cast<size_t>(block)] = {size, declared_size};
        changed |= bit_of(block);
        return &bytes_[offset_of(block)];
    }
    std::span<const std::byte> contents(shader::Block block) const {
        return {&bytes_[offset_of(block)], sizes_[static_cast<size_t>(block)].written};
    }
    uint32_t declared_size(shader::Block block) const { return sizes_[static_cast<size_t>(block)].declared; }

    uint32_t changed = 0;  // This has a bit for each block whose streamed copy is out of date.

private:
    static_assert(static_cast<unsigned>(shader::Block::LargeVertexConstants) == block_count - 1);
    static size_t offset_of(shader::Block block) { return static_cast<size_t>(block) * shader::max_block_bytes; }

    struct Sizes {
        uint32_t written = 0, declared = 0;
    };
    std::array<Sizes, block_count> sizes_{};
    alignas(16) std::array<std::byte, total_bytes> bytes_;
};

}  // namespace reglaze::gl
