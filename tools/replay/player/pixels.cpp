#include "tools/replay/player/pixels.h"

#include <d3d9.h>

#include <algorithm>
#include <cstring>
#include <initializer_list>

namespace reglaze::replay {
namespace {

constexpr uint32_t w11v11u10 = 65;  // only in Direct3D 8
constexpr uint32_t ati1 = MAKEFOURCC('A', 'T', 'I', '1'), ati2 = MAKEFOURCC('A', 'T', 'I', '2');
constexpr uint32_t nv12 = MAKEFOURCC('N', 'V', '1', '2'), yv12 = MAKEFOURCC('Y', 'V', '1', '2');

struct BlockSize {
    uint32_t bytes, width, height;
    std::initializer_list<uint32_t> formats;
};

// clang-format off
const BlockSize block_sizes[] = {
    {1,  1, 1, {D3DFMT_R3G3B2, D3DFMT_A8, D3DFMT_P8, D3DFMT_L8, D3DFMT_A4L4, D3DFMT_S8_LOCKABLE, nv12, yv12}},
    {2,  1, 1, {D3DFMT_R5G6B5, D3DFMT_X1R5G5B5, D3DFMT_A1R5G5B5, D3DFMT_A4R4G4B4, D3DFMT_A8R3G3B2, D3DFMT_X4R4G4B4,
                D3DFMT_A8P8, D3DFMT_A8L8, D3DFMT_V8U8, D3DFMT_L6V5U5, D3DFMT_L16, D3DFMT_R16F, D3DFMT_CxV8U8,
                D3DFMT_D16_LOCKABLE, D3DFMT_D16, D3DFMT_D15S1,
                D3DFMT_UYVY, D3DFMT_YUY2, D3DFMT_R8G8_B8G8, D3DFMT_G8R8_G8B8}},
    {3,  1, 1, {D3DFMT_R8G8B8}},
    {4,  1, 1, {D3DFMT_A8R8G8B8, D3DFMT_X8R8G8B8, D3DFMT_A2B10G10R10, D3DFMT_A8B8G8R8, D3DFMT_X8B8G8R8, D3DFMT_G16R16,
                D3DFMT_A2R10G10B10, D3DFMT_X8L8V8U8, D3DFMT_Q8W8V8U8, D3DFMT_V16U16, w11v11u10, D3DFMT_A2W10V10U10,
                D3DFMT_G16R16F, D3DFMT_R32F, D3DFMT_D32, D3DFMT_D24S8, D3DFMT_D24X8, D3DFMT_D24X4S4, D3DFMT_D24FS8,
                D3DFMT_D32F_LOCKABLE, D3DFMT_D32_LOCKABLE}},
    {8,  1, 1, {D3DFMT_A16B16G16R16, D3DFMT_Q16W16V16U16, D3DFMT_A16B16G16R16F, D3DFMT_G32R32F}},
    {16, 1, 1, {D3DFMT_A32B32G32R32F}},
    {8,  4, 4, {D3DFMT_DXT1, ati1}},
    {16, 4, 4, {D3DFMT_DXT2, D3DFMT_DXT3, D3DFMT_DXT4, D3DFMT_DXT5, ati2}},
};

struct Channels {
    uint32_t format;
    uint32_t masks[3];
};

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

const BlockSize* find_block_size(uint32_t format) {
    for (const BlockSize& size : block_sizes) {
        if (std::find(size.formats.begin(), size.formats.end(), format) != size.formats.end()) return &size;
    }
    return nullptr;
}

uint64_t blocks(uint64_t begin, uint64_t end, uint32_t block) {
    return end > begin ? (end - begin + block - 1) / block : 0;
}

uint8_t expand(uint32_t pixel, uint32_t mask) { return (uint64_t{pixel & mask} * 255 + mask / 2) / mask; }

}  // namespace

std::optional<Shape> shape_of(uint32_t format, const Box& whole, const Box& part) {
    const BlockSize* size = find_block_size(format);
    if (!size) return std::nullopt;
    // The smallest levels of a compressed texture may be locked as a whole block.
    const auto fits = [](uint32_t begin, uint32_t end, uint32_t limit, uint32_t block) {
        return begin % block == 0 && blocks(0, end, block) <= blocks(0, limit, block);
    };
    const bool contiguous = format == ati1 || format == ati2;
    const bool inside = fits(part.left, part.right, whole.right, size->width) &&
                        fits(part.top, part.bottom, whole.bottom, size->height) && part.back <= whole.back &&
                        !(contiguous && (part.left != 0 || part.top != 0 || part.front != 0));
    Shape shape{inside ? blocks(part.left, part.right, size->width) * size->bytes : 0,
                blocks(part.top, part.bottom, size->height), blocks(part.front, part.back, 1), contiguous};
    // Half as many rows of chroma follow those of luma.
    if ((format == nv12 || format == yv12) && shape.rows == whole.bottom) shape.rows += shape.rows / 2;
    return shape;
}

std::optional<Picture> to_picture(uint32_t format, uint32_t width, uint32_t height, const void* bits, size_t pitch) {
    const auto* channels = std::find_if(std::begin(back_buffer_channels), std::end(back_buffer_channels),
                                        [&](const Channels& entry) { return entry.format == format; });
    if (channels == std::end(back_buffer_channels)) return std::nullopt;
    const size_t pixel_bytes = find_block_size(format)->bytes;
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
