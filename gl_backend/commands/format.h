// Texture formats, named after the layout of the data that is uploaded and downloaded: packed formats from the highest
// bit down, the others in memory order.
#pragma once

#include <array>
#include <cstdint>

namespace reglaze::gl {

enum class Format : uint8_t {
    None,
    R8,
    Rg8,
    Rgba8,
    Bgra8,
    R5G6B5,
    A1R5G5B5,
    A4R4G4B4,
    R3G3B2,
    A2R10G10B10,
    A2B10G10R10,
    R16,
    Rg16,
    Rgba16,
    Rg8Signed,
    Rgba8Signed,
    Rg16Signed,
    Rgba16Signed,
    R16Float,
    Rg16Float,
    Rgba16Float,
    R32Float,
    Rg32Float,
    Rgba32Float,
    Bc1,
    Bc2,
    Bc3,
    Bc4,
    Bc5,
    Depth16,
    Depth24Stencil8,
    Depth32Float,
    Depth32FloatStencil8,  // A float comes first, and then 32 bits with the stencil in the low byte.
    Count,
};

enum class Aspect : uint8_t { Color, Depth, DepthStencil };

struct FormatLayout {
    uint8_t block_bytes;  // This is the size of one texel, or of one compressed block.
    uint8_t block_size;   // It is 4 if the format is compressed, and otherwise 1.
    Aspect aspect;
    bool has_srgb;    // It can be sampled as sRGB and, if it is renderable, drawn to so.
    bool renderable;  // Every driver can draw to it, if need be in a wider format.
};

const FormatLayout& layout_of(Format format);

// A swizzle says what a shader receives in each of its four channels.
enum class Channel : uint8_t { Red, Green, Blue, Alpha, Zero, One };
using Swizzle = std::array<Channel, 4>;
inline constexpr Swizzle identity_swizzle{Channel::Red, Channel::Green, Channel::Blue, Channel::Alpha};

}  // namespace reglaze::gl
