// The arguments of uploads, downloads, blits and clears.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "gl_backend/commands/format.h"
#include "gl_backend/commands/geometry.h"

namespace reglaze::gl {

// In a compressed format, a row is a row of blocks.
struct Pixels {
    std::byte* data = nullptr;
    size_t row_pitch = 0, slice_pitch = 0;
};

// The layout of a box of texels that has no gaps between its rows.
struct Packing {
    size_t row_bytes, rows, slices;

    Packing(Format format, const Box& box) {
        const FormatLayout& layout = layout_of(format);
        row_bytes = (box.width + layout.block_size - 1) / layout.block_size * size_t{layout.block_bytes};
        rows = (box.height + layout.block_size - 1) / layout.block_size;
        slices = box.depth;
    }
    size_t slice_bytes() const { return row_bytes * rows; }
    // Where the product would overflow, the result is too large for any allocation.
    size_t bytes() const {
        return static_cast<size_t>(std::min<uint64_t>(uint64_t{row_bytes} * rows * slices, PTRDIFF_MAX));
    }
};

struct UploadOptions {
    bool as_rgba = false;      // The data for a Bgra8 texture is Rgba8.
    bool sole_writer = false;  // Only uploads with this option ever write the texture.
};

enum class BlitFilter : bool { Nearest, Linear };

struct DepthStencilClear {
    bool clears_depth = false, clears_stencil = false;
    float depth = 0;
    uint8_t stencil = 0;
};

}  // namespace reglaze::gl
