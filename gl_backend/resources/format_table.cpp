#include "gl_backend/resources/format_table.h"

#include <algorithm>

namespace reglaze::gl {
namespace {

enum class Use { Sample, Render };

constexpr FormatRow color(Format format, uint8_t bytes, Use use, GLenum internal, GLenum components, GLenum type,
                          GLenum srgb = GL_NONE) {
    return {format, internal, srgb, components, type, {bytes, 1, Aspect::Color, srgb != GL_NONE, use == Use::Render}};
}

constexpr FormatRow compressed(Format format, uint8_t bytes, GLenum internal, GLenum srgb = GL_NONE) {
    return {format, internal, srgb, GL_NONE, GL_NONE, {bytes, 4, Aspect::Color, srgb != GL_NONE, false}};
}

constexpr FormatRow depth(Format format, uint8_t bytes, GLenum internal, GLenum components, GLenum type) {
    const Aspect aspect = components == GL_DEPTH_STENCIL ? Aspect::DepthStencil : Aspect::Depth;
    return {format, internal, GL_NONE, components, type, {bytes, 1, aspect, false, true}};
}

using enum Format;
using enum Use;

// clang-format off
constexpr std::array<FormatRow, static_cast<size_t>(Count)> rows{
    color(None,          1, Sample, GL_NONE,         GL_NONE, GL_NONE),
    color(R8,            1, Render, GL_R8,           GL_RED,  GL_UNSIGNED_BYTE),
    color(Rg8,           2, Render, GL_RG8,          GL_RG,   GL_UNSIGNED_BYTE),
    color(Rgba8,         4, Render, GL_RGBA8,        GL_RGBA, GL_UNSIGNED_BYTE, GL_SRGB8_ALPHA8),
    color(Bgra8,         4, Render, GL_RGBA8,        GL_BGRA, GL_UNSIGNED_BYTE, GL_SRGB8_ALPHA8),
    color(R5G6B5,        2, Render, GL_RGB565,       GL_RGB,  GL_UNSIGNED_SHORT_5_6_5),
    color(A1R5G5B5,      2, Render, GL_RGB5_A1,      GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV),
    color(A4R4G4B4,      2, Render, GL_RGBA4,        GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV),
    color(R3G3B2,        1, Sample, GL_R3_G3_B2,     GL_RGB,  GL_UNSIGNED_BYTE_3_3_2),
    color(A2R10G10B10,   4, Render, GL_RGB10_A2,     GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV),
    color(A2B10G10R10,   4, Render, GL_RGB10_A2,     GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV),
    color(R16,           2, Render, GL_R16,          GL_RED,  GL_UNSIGNED_SHORT),
    color(Rg16,          4, Render, GL_RG16,         GL_RG,   GL_UNSIGNED_SHORT),
    color(Rgba16,        8, Render, GL_RGBA16,       GL_RGBA, GL_UNSIGNED_SHORT),
    color(Rg8Signed,     2, Sample, GL_RG8_SNORM,    GL_RG,   GL_BYTE),
    color(Rgba8Signed,   4, Sample, GL_RGBA8_SNORM,  GL_RGBA, GL_BYTE),
    color(Rg16Signed,    4, Sample, GL_RG16_SNORM,   GL_RG,   GL_SHORT),
    color(Rgba16Signed,  8, Sample, GL_RGBA16_SNORM, GL_RGBA, GL_SHORT),
    color(R16Float,      2, Render, GL_R16F,         GL_RED,  GL_HALF_FLOAT),
    color(Rg16Float,     4, Render, GL_RG16F,        GL_RG,   GL_HALF_FLOAT),
    color(Rgba16Float,   8, Render, GL_RGBA16F,      GL_RGBA, GL_HALF_FLOAT),
    color(R32Float,      4, Render, GL_R32F,         GL_RED,  GL_FLOAT),
    color(Rg32Float,     8, Render, GL_RG32F,        GL_RG,   GL_FLOAT),
    color(Rgba32Float,  16, Render, GL_RGBA32F,      GL_RGBA, GL_FLOAT),
    compressed(Bc1,  8, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT),
    compressed(Bc2, 16, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT),
    compressed(Bc3, 16, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT),
    compressed(Bc4,  8, GL_COMPRESSED_RED_RGTC1),
    compressed(Bc5, 16, GL_COMPRESSED_RG_RGTC2),
    depth(Depth16,              2, GL_DEPTH_COMPONENT16,  GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT),
    depth(Depth24Stencil8,      4, GL_DEPTH24_STENCIL8,   GL_DEPTH_STENCIL,   GL_UNSIGNED_INT_24_8),
    depth(Depth32Float,         4, GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT),
    depth(Depth32FloatStencil8, 8, GL_DEPTH32F_STENCIL8,  GL_DEPTH_STENCIL,   GL_FLOAT_32_UNSIGNED_INT_24_8_REV),
};
// clang-format on
static_assert(std::is_sorted(rows.begin(), rows.end(), [](auto& a, auto& b) { return a.format < b.format; }));

}  // namespace

const FormatRow& row_of(Format format) { return rows[static_cast<size_t>(format)]; }
const FormatLayout& layout_of(Format format) { return row_of(format).layout; }

}  // namespace reglaze::gl
