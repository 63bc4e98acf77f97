#include "d3d9/formats/solid_fill.h"

#include <array>
#include <cstring>
#include <optional>

namespace reglaze::d3d9 {
namespace {

// A pattern has one block for each plane, lowest byte first. A block of 16 bytes takes two entries.
using Pattern = std::array<uint64_t, 3>;

std::optional<Pattern> pattern_of(D3DFORMAT format, D3DCOLOR color) {
    const uint64_t alpha = color >> 24, red = color >> 16 & 255, green = color >> 8 & 255, blue = color & 255;
    const uint64_t r3g3b2 = (red >> 5) << 5 | (green >> 5) << 2 | blue >> 6;
    const uint64_t both_endpoints = ((red >> 3) << 11 | (green >> 2) << 5 | blue >> 3) * 0x10001;
    // The coefficients are those of ITU-R BT.601.
    const uint64_t y = (66 * red + 129 * green + 25 * blue + 4224) >> 8;
    const uint64_t u = (112 * blue + 32896 - 38 * red - 74 * green) >> 8;
    const uint64_t v = (112 * red + 32896 - 94 * green - 18 * blue) >> 8;

    switch (static_cast<DWORD>(format)) {
    case D3DFMT_R8G8B8: return Pattern{color};
    case D3DFMT_R3G3B2: return Pattern{r3g3b2};
    case D3DFMT_A8R3G3B2: return Pattern{alpha << 8 | r3g3b2};
    case D3DFMT_A8: return Pattern{alpha};
    case D3DFMT_A1: return Pattern{alpha >= 128 ? 255U : 0};
    // Luminance comes from red, as it does when L8 is drawn to. Drivers take a palette index from blue.
    case D3DFMT_A8L8: return Pattern{alpha << 8 | red};
    case D3DFMT_A4L4: return Pattern{(alpha & 0xf0) | red >> 4};
    case D3DFMT_P8: return Pattern{blue};
    case D3DFMT_A8P8: return Pattern{alpha << 8 | blue};
    case D3DFMT_DXT1: return Pattern{both_endpoints};
    case D3DFMT_DXT2:
    case D3DFMT_DXT3: return Pattern{(alpha >> 4) * 0x1111111111111111, both_endpoints};
    case D3DFMT_DXT4:
    case D3DFMT_DXT5: return Pattern{alpha * 0x101, both_endpoints};
    case D3DFMT_YUY2: return Pattern{v << 24 | y << 16 | u << 8 | y};
    case D3DFMT_UYVY: return Pattern{y << 24 | v << 16 | y << 8 | u};
    case format_yv12: return Pattern{y, v, u};
    case format_nv12: return Pattern{y, v << 8 | u};
    default: return std::nullopt;
    }
}

void fill_plane(const Plane& plane, const gl::Box& box, const void* block) {
    for (uint32_t y = 0; y < box.height; y += plane.block_height) {
        std::byte* out = plane.at(box.x, box.y + y, 0);
        for (uint32_t x = 0; x < box.width; x += plane.block_width, out += plane.block_bytes)
            std::memcpy(out, block, plane.block_bytes);
    }
}

}  // namespace

bool fill_texels(const FormatInfo& format, const Texels& texels, const gl::Box& box, D3DCOLOR color) {
    const std::optional<Pattern> pattern = pattern_of(format.format, color);
    if (!pattern) return false;
    for (size_t plane = 0; plane < texels.planes.size() && texels.planes[plane].block_bytes; ++plane)
        fill_plane(texels.planes[plane], box, &(*pattern)[plane]);
    return true;
}

}  // namespace reglaze::d3d9
