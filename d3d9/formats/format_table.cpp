#include "d3d9/formats/format_table.h"

#include <algorithm>
#include <iterator>

#include "d3d9/formats/decoders.h"

namespace reglaze::d3d9 {
namespace {

using enum gl::Format;
using namespace trait;

constexpr uint32_t Textures = Texture | Cube | Volume;
constexpr uint32_t Any2D = Texture | Plain;
constexpr uint32_t Any = Textures | Plain;

constexpr auto r = gl::Channel::Red, g = gl::Channel::Green, b = gl::Channel::Blue, zero = gl::Channel::Zero,
               one = gl::Channel::One;
constexpr gl::Swizzle rgba = gl::identity_swizzle, rgb1{r, g, b, one}, rg11{r, g, one, one}, gr11{g, r, one, one},
                      r111{r, one, one, one}, r001{r, zero, zero, one}, rrr1{r, r, r, one}, rrrg{r, r, r, g},
                      rrrr{r, r, r, r}, zzzr{zero, zero, zero, r};

// clang-format off
constexpr FormatInfo formats[] = {
//   format          block: bytes w  h  OpenGL            reads traits                           decoder, depth, stencil
    {D3DFMT_A8R8G8B8,       4, 1, 1, Bgra8,            rgba, Any | Target | Alpha | Srgb | Gdi},
    {D3DFMT_X8R8G8B8,       4, 1, 1, Bgra8,            rgb1, Any | Target | Srgb | Gdi},
    {D3DFMT_A8B8G8R8,       4, 1, 1, Rgba8,            rgba, Any | Target | Alpha | Srgb | Since9},
    {D3DFMT_X8B8G8R8,       4, 1, 1, Rgba8,            rgb1, Any | Target | Srgb | Since9},
    {D3DFMT_R5G6B5,         2, 1, 1, R5G6B5,           rgb1, Any | Target | Gdi | SrgbCopy},
    {D3DFMT_A1R5G5B5,       2, 1, 1, A1R5G5B5,         rgba, Any | Target | Alpha | Gdi | SrgbCopy},
    {D3DFMT_X1R5G5B5,       2, 1, 1, A1R5G5B5,         rgb1, Any | Target | Gdi | SrgbCopy},
    {D3DFMT_A4R4G4B4,       2, 1, 1, A4R4G4B4,         rgba, Any | Target | Alpha | SrgbCopy},
    {D3DFMT_X4R4G4B4,       2, 1, 1, A4R4G4B4,         rgb1, Any | Target | SrgbCopy},
    {D3DFMT_A2R10G10B10,    4, 1, 1, A2R10G10B10,      rgba, Any | Target | Alpha | Since9},
    {D3DFMT_A2B10G10R10,    4, 1, 1, A2B10G10R10,      rgba, Any | Target | Alpha},
    {D3DFMT_G16R16,         4, 1, 1, Rg16,             rg11, Any | Target},
    {D3DFMT_A16B16G16R16,   8, 1, 1, Rgba16,           rgba, Any | Target | Alpha | Since9},
    {D3DFMT_R3G3B2,         1, 1, 1, R3G3B2,           rgb1, Any},
    {D3DFMT_A8R3G3B2,       2, 1, 1, Bgra8,            rgba, Any | Alpha,                      decode_a8r3g3b2},
    // No Windows driver lists this format, so games that let D3DX choose a format expect to get 32 bits instead.
    {D3DFMT_R8G8B8,         3, 1, 1, Bgra8,            rgb1, Any | Srgb | Gdi | Unlisted,      decode_r8g8b8},

    {D3DFMT_A8,             1, 1, 1, R8,               zzzr, Any | Alpha | Fetch4},
    {D3DFMT_L8,             1, 1, 1, R8,               rrr1, Any | Target | Fetch4},
    {D3DFMT_L16,            2, 1, 1, R16,              rrr1, Any | Target | Fetch4 | Since9},
    {D3DFMT_A8L8,           2, 1, 1, Rg8,              rrrg, Any | Alpha},
    {D3DFMT_A4L4,           1, 1, 1, Rg8,              rrrg, Any | Alpha,                      decode_a4l4},
    {D3DFMT_A1,             1, 8, 1, R8,               rrrr, Any2D | Alpha | Mono | OnlyEx,    decode_a1},
    {D3DFMT_P8,             1, 1, 1, Bgra8,            rgba, Any | Alpha | Indexed,            decode_p8},
    {D3DFMT_A8P8,           2, 1, 1, Bgra8,            rgba, Any | Alpha | Indexed,            decode_a8p8},

    {D3DFMT_R16F,           2, 1, 1, R16Float,         r111, Any | Target | Fetch4 | Since9},
    {D3DFMT_G16R16F,        4, 1, 1, Rg16Float,        rg11, Any | Target | Since9},
    {D3DFMT_A16B16G16R16F,  8, 1, 1, Rgba16Float,      rgba, Any | Target | Alpha | Since9},
    {D3DFMT_R32F,           4, 1, 1, R32Float,         r111, Any | Target | Fetch4 | Since9},
    {D3DFMT_G32R32F,        8, 1, 1, Rg32Float,        rg11, Any | Target | Since9},
    {D3DFMT_A32B32G32R32F, 16, 1, 1, Rgba32Float,      rgba, Any | Target | Alpha | Since9},

    {D3DFMT_V8U8,           2, 1, 1, Rg8Signed,        rg11, Any | Bump},
    {D3DFMT_V16U16,         4, 1, 1, Rg16Signed,       rg11, Any | Bump},
    {D3DFMT_Q8W8V8U8,       4, 1, 1, Rgba8Signed,      rgba, Any | Bump | Alpha},
    {D3DFMT_Q16W16V16U16,   8, 1, 1, Rgba16Signed,     rgba, Any | Bump | Alpha | Since9},
    {D3DFMT_L6V5U5,         2, 1, 1, Rgba16Signed,     rgb1, Any | Bump,                       decode_l6v5u5},
    {D3DFMT_X8L8V8U8,       4, 1, 1, Rgba16Signed,     rgb1, Any | Bump,                       decode_x8l8v8u8},
    {D3DFMT_A2W10V10U10,    4, 1, 1, Rgba16Signed,     rgba, Any | Bump | Alpha,               decode_a2w10v10u10},
    {format_w11v11u10,      4, 1, 1, Rgba16Signed,     rgb1, Any | Bump | Only8,               decode_w11v11u10},
    {D3DFMT_CxV8U8,         2, 1, 1, Rgba16Signed,     rgb1, Any | Since9,                     decode_cxv8u8},

    {D3DFMT_DXT1,           8, 4, 4, Bc1,              rgba, Any | Alpha | Srgb,               decode_bc1},
    {D3DFMT_DXT2,          16, 4, 4, Bc2,              rgba, Any | Alpha | Srgb,               decode_bc2},
    {D3DFMT_DXT3,          16, 4, 4, Bc2,              rgba, Any | Alpha | Srgb,               decode_bc2},
    {D3DFMT_DXT4,          16, 4, 4, Bc3,              rgba, Any | Alpha | Srgb,               decode_bc3},
    {D3DFMT_DXT5,          16, 4, 4, Bc3,              rgba, Any | Alpha | Srgb,               decode_bc3},
    {format_ati1,           8, 4, 4, Bc4,              rrrr, Textures | BytePitch,             decode_bc4},
    {format_ati2,          16, 4, 4, Bc5,              gr11, Textures | BytePitch,             decode_bc5},

    {D3DFMT_YUY2,           4, 2, 1, Bgra8,            rgb1, Any2D | Yuv,                      decode_yuy2},
    {D3DFMT_UYVY,           4, 2, 1, Bgra8,            rgb1, Any2D | Yuv,                      decode_uyvy},
    {format_yv12,           1, 1, 1, Bgra8,            rgb1, Plain | Yuv | Planar,             decode_yv12},
    {format_nv12,           1, 1, 1, Bgra8,            rgb1, Plain | Yuv | Planar,             decode_nv12},

    {D3DFMT_D16,            2, 1, 1, Depth16,          rrrr, Any2D | Depth | Shadow,           nullptr, 16},
    {D3DFMT_D16_LOCKABLE,   2, 1, 1, Depth16,          rrrr, Any2D | Depth | Shadow | Lockable, nullptr, 16},
    {D3DFMT_D24X8,          4, 1, 1, Depth24Stencil8,  rrrr, Any2D | Depth | Shadow,           nullptr, 24},
    {D3DFMT_D24S8,          4, 1, 1, Depth24Stencil8,  rrrr, Any2D | Depth | Shadow,           nullptr, 24, 8},
    {D3DFMT_D24FS8,         4, 1, 1, Depth32FloatStencil8, rrrr, Texture | Depth | Shadow | Since9, nullptr, 24, 8},
    {D3DFMT_D32F_LOCKABLE,  4, 1, 1, Depth32Float,     rrrr, Any2D | Depth | Shadow | Lockable | Since9, nullptr, 32},
    {format_df16,           2, 1, 1, Depth16,          r001, Texture | Depth | Fetch4,         nullptr, 16},
    {format_df24,           4, 1, 1, Depth24Stencil8,  r001, Texture | Depth | Fetch4,         nullptr, 24},
    {format_intz,           4, 1, 1, Depth24Stencil8,  rrrr, Texture | Depth | Fetch4,         nullptr, 24, 8},

    {format_null,           4, 1, 1, None,             rgba, Any2D | Cube | Target},
    // These formats exist only in the scratch pool.
    {D3DFMT_R8G8_B8G8,      4, 2, 1, None,             rgba, Since9},
    {D3DFMT_G8R8_G8B8,      4, 2, 1, None,             rgba, Since9},
    {D3DFMT_A2B10G10R10_XR_BIAS, 4, 1, 1, None,             rgba, OnlyEx},
};
// clang-format on

}  // namespace

const FormatInfo* find_format(D3DFORMAT format) {
    const auto* found = std::find_if(std::begin(formats), std::end(formats),
                                     [format](const FormatInfo& info) { return info.format == format; });
    return found == std::end(formats) ? nullptr : found;
}

}  // namespace reglaze::d3d9
