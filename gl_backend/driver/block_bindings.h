// Binds parts of the stream ring as the blocks that programs read.
#pragma once

#include <optional>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/gl_texture.h"

namespace reglaze::gl {

class BlockBindings {
public:
    BlockBindings(TextureUnits& units, const Buffer& stream);

    // Takes effect at the next apply().
    void bind(shader::Block block, const BlockBinding& binding) {
        bindings_[static_cast<size_t>(block)] = binding;
        changed_ |= bit_of(block);
    }
    // These blocks are bound with shader::max_block_bytes, whatever has been written to them. A general program
    // declares more than its draw reads, and GL demands that it is all there.
    void set_whole_blocks(uint32_t blocks) {
        changed_ |= blocks;
        whole_blocks_ = blocks;
    }
    // This may bind a texture, so it comes before TextureUnits::apply().
    void apply() {
        if (changed_) apply_changes();
    }
    // Stops trusting what is remembered of GL's state.
    void invalidate();

private:
    void apply_changes();
    void bind_range(unsigned first, unsigned end);
    void bind_large_constants(const BlockBinding& binding);

    TextureUnits& units_;
    const Buffer& stream_;
    const bool multi_bind_;
    std::array<BlockBinding, block_count> bindings_{};
    uint32_t changed_ = 0, whole_blocks_ = 0;
    std::optional<GlTexture> large_constants_;
};

}  // namespace reglaze::gl
