#include "d3d9/formats/texels.h"

#include <algorithm>
#include <cstring>

namespace reglaze::d3d9 {

ImageLayout image_layout(const FormatInfo& format, uint32_t width, uint32_t height, uint32_t row_alignment) {
    const uint64_t row_bytes = divide_up(width, format.block_width) * format.block_bytes;
    const uint64_t rows = divide_up(height, format.block_height);
    if (format.has(trait::BytePitch)) {
        // Games compute the size as pitch * height, so the smallest levels report a pitch large enough to hold their
        // one block.
        const uint64_t reported = round_up(std::max<uint64_t>(width, divide_up(row_bytes * rows, height)), 4);
        return {row_bytes, reported, reported * height};
    }
    if (format.has(trait::Planar)) {
        const uint64_t pitch = round_up(row_bytes, std::max(row_alignment, 2U));
        return {pitch, pitch, pitch * (rows + divide_up(rows, 2))};
    }
    const uint64_t pitch = round_up(row_bytes, row_alignment);
    return {pitch, pitch, pitch * rows};
}

Texels::Texels(const FormatInfo& format, const gl::Pixels& pixels, uint32_t height)
    : planes{Plane{pixels, format.block_bytes, format.block_width, format.block_height}} {
    if (!format.has(trait::Planar)) return;
    std::byte* chroma = pixels.data + pixels.row_pitch * height;
    if (format.format == format_nv12) {
        planes[1] = {{chroma, pixels.row_pitch, pixels.slice_pitch}, 2, 2, 2};
    } else {
        const size_t pitch = pixels.row_pitch / 2;
        planes[1] = {{chroma, pitch, pixels.slice_pitch}, 1, 2, 2};
        planes[2] = {{chroma + pitch * divide_up(height, 2), pitch, pixels.slice_pitch}, 1, 2, 2};
    }
}

void copy_blocks(const Plane& from, const gl::Box& box, const gl::Pixels& to) {
    size_t row_bytes = divide_up(box.width, from.block_width) * from.block_bytes;
    size_t rows = divide_up(box.height, from.block_height);
    if (row_bytes == from.pixels.row_pitch && row_bytes == to.row_pitch) {
        row_bytes *= rows;
        rows = 1;
    }
    for (uint32_t slice = 0; slice < box.depth; ++slice) {
        const std::byte* in = from.at(box.x, box.y, box.z + slice);
        std::byte* out = to.data + slice * to.slice_pitch;
        for (size_t row = 0; row < rows; ++row)
            std::memmove(out + row * to.row_pitch, in + row * from.pixels.row_pitch, row_bytes);
    }
}

void copy_swapping_red_and_blue(const Plane& from, const gl::Box& box, const gl::Pixels& to) {
    using Four = uint32_t __attribute__((vector_size(16)));
    const auto swap = []<class Dwords>(Dwords dwords, const std::byte*& in, std::byte*& out) {
        std::memcpy(&dwords, in, sizeof dwords);
        const Dwords both = dwords & 0x00FF00FF;
        dwords = (dwords ^ both) | both << 16 | both >> 16;
        std::memcpy(out, &dwords, sizeof dwords);
        in += sizeof dwords;
        out += sizeof dwords;
    };
    const uint32_t fours = box.width / 4, rest = box.width % 4;
    for (uint32_t slice = 0; slice < box.depth; ++slice) {
        const std::byte* first = from.at(box.x, box.y, box.z + slice);
        for (uint32_t row = 0; row < box.height; ++row) {
            const std::byte* in = first + row * from.pixels.row_pitch;
            std::byte* out = to.data + slice * to.slice_pitch + row * to.row_pitch;
            for (uint32_t n = 0; n < fours; ++n) swap(Four{}, in, out);
            for (uint32_t n = 0; n < rest; ++n) swap(uint32_t{}, in, out);
        }
    }
}

void copy_texels(const Texels& from, const gl::Box& from_box, const Texels& to, const gl::Box& to_box) {
    for (size_t plane = 0; plane < from.planes.size() && from.planes[plane].block_bytes; ++plane)
        copy_blocks(from.planes[plane], from_box, to.planes[plane].from(to_box));
}

}  // namespace reglaze::d3d9
