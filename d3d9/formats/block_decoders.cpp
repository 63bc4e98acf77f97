// Decodes compressed formats, because OpenGL has no compressed volumes and a driver may lack S3TC altogether.
#include <algorithm>
#include <array>
#include <cstring>

#include "d3d9/formats/decoders.h"
#include "d3d9/formats/texels.h"

namespace reglaze::d3d9 {
namespace {

using Block = std::array<uint32_t, 16>;

constexpr int blue_shift = 0, green_shift = 8, red_shift = 16, alpha_shift = 24;

uint64_t half_block(const std::byte* block, size_t half) {
    uint64_t bits = 0;
    std::memcpy(&bits, block + half * sizeof bits, sizeof bits);
    return bits;
}

uint32_t from_r5g6b5(uint32_t color) {
    const uint32_t red = color >> 11, green = color >> 5 & 63, blue = color & 31;
    return (red << 3 | red >> 2) << red_shift | (green << 2 | green >> 4) << green_shift | (blue << 3 | blue >> 2);
}

uint32_t mix(uint32_t first, uint32_t first_weight, uint32_t second, uint32_t second_weight) {
    const uint32_t total = first_weight + second_weight;
    uint32_t result = 0;
    for (const int shift : {blue_shift, green_shift, red_shift})
        result |= ((first >> shift & 255) * first_weight + (second >> shift & 255) * second_weight + total / 2) / total
                  << shift;
    return result;
}

// With `own_alpha`, as in DXT1, the order of the two colours says whether one index is transparent.
Block colors(uint64_t bits, bool own_alpha) {
    const uint32_t packed_first = bits & 0xffff, packed_second = bits >> 16 & 0xffff;
    const uint32_t first = from_r5g6b5(packed_first), second = from_r5g6b5(packed_second);
    const uint32_t alpha = own_alpha ? 255U << alpha_shift : 0;
    std::array<uint32_t, 4> table{first | alpha, second | alpha, mix(first, 1, second, 1) | alpha, 0};
    if (!own_alpha || packed_first > packed_second) {
        table[2] = mix(first, 2, second, 1) | alpha;
        table[3] = mix(first, 1, second, 2) | alpha;
    }
    Block block;
    for (size_t texel = 0; texel < block.size(); ++texel) block[texel] = table[bits >> (32 + 2 * texel) & 3];
    return block;
}

Block with_explicit_alpha(Block block, uint64_t bits) {
    for (size_t texel = 0; texel < block.size(); ++texel) block[texel] |= (bits >> 4 * texel & 15) * 17 << alpha_shift;
    return block;
}

Block with_interpolated_channel(Block block, uint64_t bits, int shift) {
    const uint32_t first = bits & 255, second = bits >> 8 & 255;
    const uint32_t steps = first > second ? 7 : 5;
    std::array<uint32_t, 8> table{first, second, 0, 0, 0, 0, 0, 255};
    for (uint32_t step = 1; step < steps; ++step) table[step + 1] = mix(first, steps - step, second, step);
    for (size_t texel = 0; texel < block.size(); ++texel) block[texel] |= table[bits >> (16 + 3 * texel) & 7] << shift;
    return block;
}

template <class DecodeBlock>
void decode_blocks(const Texels& from, const gl::Box& box, const gl::Pixels& to, DecodeBlock decode_block) {
    constexpr size_t texel_bytes = sizeof(Block::value_type);
    for (uint32_t z = 0; z < box.depth; ++z) {
        for (uint32_t y = 0; y < box.height; y += 4) {
            for (uint32_t x = 0; x < box.width; x += 4) {
                const Block block = decode_block(from.planes[0].at(box.x + x, box.y + y, box.z + z));
                std::byte* out = to.data + z * to.slice_pitch + y * to.row_pitch + x * texel_bytes;
                for (size_t row = 0; row < std::min(box.height - y, 4U); ++row)
                    std::memcpy(out + row * to.row_pitch, &block[row * 4], std::min(box.width - x, 4U) * texel_bytes);
            }
        }
    }
}

}  // namespace

void decode_bc1(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_blocks(from, box, to, [](const std::byte* block) { return colors(half_block(block, 0), true); });
}

void decode_bc2(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_blocks(from, box, to, [](const std::byte* block) {
        return with_explicit_alpha(colors(half_block(block, 1), false), half_block(block, 0));
    });
}

void decode_bc3(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_blocks(from, box, to, [](const std::byte* block) {
        return with_interpolated_channel(colors(half_block(block, 1), false), half_block(block, 0), alpha_shift);
    });
}

void decode_bc4(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_blocks(from, box, to, [](const std::byte* block) {
        return with_interpolated_channel({}, half_block(block, 0), red_shift);
    });
}

void decode_bc5(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR*) {
    decode_blocks(from, box, to, [](const std::byte* block) {
        const Block red = with_interpolated_channel({}, half_block(block, 0), red_shift);
        return with_interpolated_channel(red, half_block(block, 1), green_shift);
    });
}

}  // namespace reglaze::d3d9
