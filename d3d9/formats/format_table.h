// Describes every surface and texture format: its layout in memory, its OpenGL format and its uses.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"
#include "gl_backend/recording/transfers.h"

namespace reglaze::d3d9 {

constexpr D3DFORMAT four_cc(const char (&code)[5]) {
    return static_cast<D3DFORMAT>(MAKEFOURCC(code[0], code[1], code[2], code[3]));
}

// These formats were added by drivers.
inline constexpr D3DFORMAT format_ati1 = four_cc("ATI1"), format_ati2 = four_cc("ATI2"), format_df16 = four_cc("DF16"),
                           format_df24 = four_cc("DF24"), format_intz = four_cc("INTZ"), format_null = four_cc("NULL"),
                           format_nv12 = four_cc("NV12"), format_yv12 = four_cc("YV12");
// Only Direct3D 8 has this format.
inline constexpr auto format_w11v11u10 = static_cast<D3DFORMAT>(65);

// These flags describe the uses and properties of a format.
namespace trait {
enum : uint32_t {
    Texture = 1 << 0,
    Cube = 1 << 1,
    Volume = 1 << 2,
    Plain = 1 << 3,  // It can be an offscreen plain surface.
    Target = 1 << 4,
    Depth = 1 << 5,
    Lockable = 1 << 6,  // It is a depth format that can be locked.
    Shadow = 1 << 7,
    Alpha = 1 << 8,
    Srgb = 1 << 9,
    Bump = 1 << 10,
    Fetch4 = 1 << 11,
    Gdi = 1 << 12,  // It supports GetDC.
    Yuv = 1 << 13,
    Planar = 1 << 14,     // The chroma follows the luma, at half its width and height.
    Indexed = 1 << 15,    // Its texels are indices into a palette.
    BytePitch = 1 << 16,  // It is compressed, but locks report one byte for each pixel.
    Mono = 1 << 17,
    Unlisted = 1 << 18,  // It can be created, although CheckDeviceFormat denies it.
    Only8 = 1 << 19,     // This and the next two flags mark formats that only some APIs have.
    Since9 = 1 << 20,
    OnlyEx = 1 << 21,
    SrgbCopy = 1 << 22,  // It is read as sRGB through a 32-bit copy, as OpenGL has no narrower sRGB.
};
}  // namespace trait

struct Texels;

// Converts `box` to the layout of the format's gl_format; compressed formats become Bgra8. `palette` has 256 colours.
using Decoder = void (*)(const Texels& from, const gl::Box& box, const gl::Pixels& to, const D3DCOLOR* palette);

struct FormatInfo {
    D3DFORMAT format;
    uint8_t block_bytes, block_width, block_height;
    gl::Format gl_format;  // This is None if only the CPU can hold the format.
    gl::Swizzle swizzle;
    uint32_t traits;
    Decoder decode = nullptr;  // This is set if the layout differs from gl_format, or if the driver may lack gl_format.
    uint8_t depth_bits = 0, stencil_bits = 0;

    constexpr bool compressed() const { return block_height == 4; }
    constexpr bool has(uint32_t any_of) const { return (traits & any_of) != 0; }
};

constexpr bool is_float(const FormatInfo& info) {
    return info.format >= D3DFMT_R16F && info.format <= D3DFMT_A32B32G32R32F;
}

constexpr bool reads_srgb(const FormatInfo& format, D3DRESOURCETYPE type) {
    // The copy is made by blits, which cannot read a volume.
    return format.has(trait::Srgb) ||
           (format.has(trait::SrgbCopy) && type != D3DRTYPE_VOLUMETEXTURE && type != D3DRTYPE_VOLUME);
}

// Returns null for a format that is not known.
const FormatInfo* find_format(D3DFORMAT format);

}  // namespace reglaze::d3d9
