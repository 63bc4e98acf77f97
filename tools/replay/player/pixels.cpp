#include "tools/replay/player/pixels.h"

#include <d3d9.h>

#include <algorithm>
#include <cstring>

#include "d3d9/formats/format_table.h"

namespace reglaze::replay {
namespace {

struct BlockSize {
    uint32_t bytes, width, height;
};

struct Channels {
    uint32_t format;
    uint32_t masks[3];
};

// clang-format off
constexpr Channels back_buffer_channels[] = {
    {D3DFMT_X8R8G8B8,    {0x00ff0000, 0x0000ff00, 0x000000ff}},
    {D3DFMT_A8R8G8B8,    {0x00ff0000, 0x0000ff00, 0x000000ff}},
    {D3DFMT_X8B8G8R8,    {0x000000ff, 0x0000ff00, 0x00ff0000}},
    {D3DFMT_A8B8G8R8,    {0x000000ff, 0x0000ff00, 0x00ff0000}},
    {D3DFMT_A2R10G10B10, {0x3ff00000, 0x000ffc00, 0x000003ff}},
    {D3DFMT_A2B10G10R10, {0x000003ff, 0x000ffc00, 0x3ff00000}},
    {D3DFMT_R5G6B5,      {0x0000f800, 0x000007e0, 0x0000001f}},
    {D3DFMT_X1R5G5B5,    {0x00007c00, 0x000003e0, 0x0000001f}},
    {D3DFMT_A1R5G5B5,    {0x00007c00, 0x000003e0, 0x0000001f}},
};
// clang-format on

// Games lock packed video formats at any pixel, although two pixels share a block.
BlockSize block_size_of(const d3d9::FormatInfo& info) {
    if (info.block_width == 2) return {info.block_bytes / 2U, 1, 1};
    return {info.block_bytes, info.block_width, info.block_height};
}

uint64_t blocks(uint64_t begin, uint64_t end, uint32_t block) {
    return end > begin ? (end - begin + block - 1) / block : 0;
}

uint8_t expand(uint32_t pixel, uint32_t mask) { return (uint64_t{pixel & mask} * 255 + mask / 2) / mask; }

}  // namespace

std::optional<Shape> shape_of(uint32_t format, const Box& whole, const Box& part) {
    const d3d9::FormatInfo* info = d3d9::find_format(static_cast<D3DFORMAT>(format));
    if (!info) return std::nullopt;
    const BlockSize size = block_size_of(*info);
    // The smallest levels of a compressed texture may be locked as a whole block.
    const auto fits = [](uint32_t begin, uint32_t end, uint32_t limit, uint32_t block) {
        return begin % block == 0 && blocks(0, end, block) <= blocks(0, limit, block);
    };
    const bool contiguous = info->has(d3d9::trait::BytePitch);
    const bool inside = fits(part.left, part.right, whole.right, size.width) &&
                        fits(part.top, part.bottom, whole.bottom, size.height) && part.back <= whole.back &&
                        !(contiguous && (part.left != 0 || part.top != 0 || part.front != 0));
    Shape shape{inside ? blocks(part.left, part.right, size.width) * size.bytes : 0,
                blocks(part.top, part.bottom, size.height), blocks(part.front, part.back, 1), contiguous};
    // Half as many rows of chroma follow those of luma.
    if (info->has(d3d9::trait::Planar) && shape.rows == whole.bottom) shape.rows += shape.rows / 2;
    return shape;
}

std::optional<Picture> to_picture(uint32_t format, uint32_t width, uint32_t height, const void* bits, size_t pitch) {
    const auto* channels = std::find_if(std::begin(back_buffer_channels), std::end(back_buffer_channels),
                                        [&](const Channels& entry) { return entry.format == format; });
    if (channels == std::end(back_buffer_channels)) return std::nullopt;
    const size_t pixel_bytes = d3d9::find_format(static_cast<D3DFORMAT>(format))->block_bytes;
    Picture picture{width, height, std::vector<uint8_t>(size_t{width} * height * 3)};
    uint8_t* out = picture.rgb.data();
    for (size_t y = 0; y < height; ++y) {
        for (size_t x = 0; x < width; ++x) {
            uint32_t pixel = 0;
            std::memcpy(&pixel, static_cast<const uint8_t*>(bits) + y * pitch + x * pixel_bytes, pixel_bytes);
            for (const uint32_t mask : channels->masks) *out++ = expand(pixel, mask);
        }
    }
    return picture;
}

}  // namespace reglaze::replay
