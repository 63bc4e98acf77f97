#include "gl_backend/driver/block_bindings.h"

#include <algorithm>
#include <bit>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/bits.h"

namespace reglaze::gl {

static_assert(shader::binding_of(shader::Block::PixelScene) == static_cast<unsigned>(shader::Block::PixelScene),
              "A uniform block is bound at its own number");

BlockBindings::BlockBindings(TextureUnits& units, const Buffer& stream)
    : units_(units), stream_(stream), multi_bind_(driver_info()->has(Feature::MultiBind)) {}

void BlockBindings::invalidate() {
    for (unsigned block = 0; block < block_count; ++block)
        if (bindings_[block].size) changed_ |= 1U << block;
}

void BlockBindings::apply_changes() {
    for (const unsigned index : SetBits(whole_blocks_)) bindings_[index].size = shader::max_block_bytes;
    constexpr uint32_t large = bit_of(shader::Block::LargeVertexConstants);
    if (changed_ & large) bind_large_constants(bindings_[static_cast<size_t>(shader::Block::LargeVertexConstants)]);
    const uint32_t changed = std::exchange(changed_, 0) & ~large;
    if (multi_bind_ && std::popcount(changed) > 1)
        return bind_range(std::countr_zero(changed), std::bit_width(changed));
    for (const unsigned index : SetBits(changed))
        glBindBufferRange(GL_UNIFORM_BUFFER, index, stream_.name, bindings_[index].offset, bindings_[index].size);
}

// A block in between that no program reads may still lie in an earlier segment of the ring. It does no harm that it is
// bound in the current one.
void BlockBindings::bind_range(unsigned first, unsigned end) {
    std::array<GLuint, block_count> names;
    std::array<GLintptr, block_count> offsets;
    std::array<GLsizeiptr, block_count> sizes;
    for (unsigned index = first; index < end; ++index) {
        const BlockBinding& binding = bindings_[index];
        names[index] = binding.size ? stream_.name : 0;
        offsets[index] = binding.offset;
        sizes[index] = std::max(binding.size, 1U);
    }
    glBindBuffersRange(GL_UNIFORM_BUFFER, first, static_cast<GLsizei>(end - first), &names[first], &offsets[first],
                       &sizes[first]);
}

// Without storage blocks the constants go into a 2D texture. A buffer texture would need no copy, but while one is
// bound, Apple's driver crashes in glBufferData. Source: Magnum, apple-buffer-texture-unbind-on-buffer-modify.
void BlockBindings::bind_large_constants(const BlockBinding& binding) {
    if (driver_info()->has(Feature::StorageBlocks)) {
        return glBindBufferRange(GL_SHADER_STORAGE_BUFFER, shader::binding_of(shader::Block::LargeVertexConstants),
                                 stream_.name, binding.offset, binding.size);
    }
    constexpr uint32_t width = shader::large_constants_width, row_bytes = width * sizeof(shader::Vec4);
    static_assert(row_bytes <= shader::max_block_bytes, "The ring has this much to spare after a block");
    if (!large_constants_)
        large_constants_.emplace(units_, TextureDesc{.format = Format::Rgba32Float,
                                                     .width = width,
                                                     .height = shader::software_vertex_constants / width});
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, stream_.name);
    large_constants_->write(0, 0, {.width = width, .height = (binding.size + row_bytes - 1) / row_bytes},
                            Format::Rgba32Float, reinterpret_cast<const void*>(uintptr_t{binding.offset}));
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    large_constants_->bind(shader::large_constants_unit, 0, false);
}

}  // namespace reglaze::gl
