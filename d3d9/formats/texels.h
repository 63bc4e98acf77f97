// Describes images in system memory, in the layout that Direct3D shows to games.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "d3d9/formats/format_table.h"

namespace reglaze::d3d9 {

constexpr uint64_t divide_up(uint64_t value, uint64_t divisor) { return (value + divisor - 1) / divisor; }
constexpr uint64_t round_up(uint64_t value, uint64_t multiple) { return divide_up(value, multiple) * multiple; }

struct ImageLayout {
    uint64_t row_pitch;       // This is the distance between rows of blocks.
    uint64_t reported_pitch;  // This is the pitch that a lock returns.
    uint64_t slice_pitch;
};

// `row_alignment` is 4, or 1 in memory that the game supplies.
ImageLayout image_layout(const FormatInfo& format, uint32_t width, uint32_t height, uint32_t row_alignment = 4);

// A plane is an array of blocks. Only the planar video formats have more than one plane.
struct Plane {
    gl::Pixels pixels;
    uint8_t block_bytes = 0, block_width = 1, block_height = 1;

    // Returns the block that holds this texel.
    std::byte* at(uint32_t x, uint32_t y, uint32_t z) const {
        return pixels.data + z * pixels.slice_pitch + y / block_height * pixels.row_pitch +
               size_t{x} / block_width * block_bytes;
    }
    gl::Pixels from(const gl::Box& box) const {
        return {at(box.x, box.y, box.z), pixels.row_pitch, pixels.slice_pitch};
    }
};

struct Texels {
    Texels(const FormatInfo& format, const gl::Pixels& pixels, uint32_t height);

    std::array<Plane, 3> planes;  // Unused planes have a block_bytes of zero.
};

// Converts 8-bit BGRA to RGBA.
void copy_swapping_red_and_blue(const Plane& from, const gl::Box& box, const gl::Pixels& to);
// These copy between images with the same block layout.
void copy_blocks(const Plane& from, const gl::Box& box, const gl::Pixels& to);
void copy_texels(const Texels& from, const gl::Box& from_box, const Texels& to, const gl::Box& to_box);

}  // namespace reglaze::d3d9
