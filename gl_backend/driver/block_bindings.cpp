#include "gl_backend/driver/block_bindings.h"

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/bits.h"

namespace reglaze::gl {

void BlockBindings::invalidate() {
    for (unsigned block = 0; block < block_count; ++block)
        if (bindings_[block].size) changed_ |= 1U << block;
}

void BlockBindings::apply_changes() {
    for (const unsigned index : SetBits(std::exchange(changed_, 0))) {
        const auto block = static_cast<shader::Block>(index);
        const BlockBinding& binding = bindings_[index];
        if (block == shader::Block::LargeVertexConstants)
            bind_large_constants(binding);
        else
            glBindBufferRange(GL_UNIFORM_BUFFER, shader::binding_of(block), stream_.name, binding.offset, binding.size);
    }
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
