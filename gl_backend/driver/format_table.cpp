#include "gl_backend/driver/format_table.h"

#include "gl_backend/host/enum_table.h"

namespace reglaze::gl {
namespace {

using enum Format;

// clang-format off
constexpr FormatRow rows[] = {
    {None},
    {R8,           GL_R8,           GL_RED,  GL_UNSIGNED_BYTE},
    {Rg8,          GL_RG8,          GL_RG,   GL_UNSIGNED_BYTE},
    {Rgba8,        GL_RGBA8,        GL_RGBA, GL_UNSIGNED_BYTE, GL_SRGB8_ALPHA8},
    {Bgra8,        GL_RGBA8,        GL_BGRA, GL_UNSIGNED_BYTE, GL_SRGB8_ALPHA8},
    {R5G6B5,       GL_RGB565,       GL_RGB,  GL_UNSIGNED_SHORT_5_6_5},
    {A1R5G5B5,     GL_RGB5_A1,      GL_BGRA, GL_UNSIGNED_SHORT_1_5_5_5_REV},
    {A4R4G4B4,     GL_RGBA4,        GL_BGRA, GL_UNSIGNED_SHORT_4_4_4_4_REV},
    {R3G3B2,       GL_R3_G3_B2,     GL_RGB,  GL_UNSIGNED_BYTE_3_3_2},
    {A2R10G10B10,  GL_RGB10_A2,     GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {A2B10G10R10,  GL_RGB10_A2,     GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {R16,          GL_R16,          GL_RED,  GL_UNSIGNED_SHORT},
    {Rg16,         GL_RG16,         GL_RG,   GL_UNSIGNED_SHORT},
    {Rgba16,       GL_RGBA16,       GL_RGBA, GL_UNSIGNED_SHORT},
    {Rg8Signed,    GL_RG8_SNORM,    GL_RG,   GL_BYTE},
    {Rgba8Signed,  GL_RGBA8_SNORM,  GL_RGBA, GL_BYTE},
    {Rg16Signed,   GL_RG16_SNORM,   GL_RG,   GL_SHORT},
    {Rgba16Signed, GL_RGBA16_SNORM, GL_RGBA, GL_SHORT},
    {R16Float,     GL_R16F,         GL_RED,  GL_HALF_FLOAT},
    {Rg16Float,    GL_RG16F,        GL_RG,   GL_HALF_FLOAT},
    {Rgba16Float,  GL_RGBA16F,      GL_RGBA, GL_HALF_FLOAT},
    {R32Float,     GL_R32F,         GL_RED,  GL_FLOAT},
    {Rg32Float,    GL_RG32F,        GL_RG,   GL_FLOAT},
    {Rgba32Float,  GL_RGBA32F,      GL_RGBA, GL_FLOAT},
    {Bc1, GL_COMPRESSED_RGBA_S3TC_DXT1_EXT, 0, 0, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT},
    {Bc2, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, 0, 0, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT},
    {Bc3, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 0, 0, GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT},
    {Bc4, GL_COMPRESSED_RED_RGTC1},
    {Bc5, GL_COMPRESSED_RG_RGTC2},
    {Depth16,              GL_DEPTH_COMPONENT16,  GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT},
    {Depth24Stencil8,      GL_DEPTH24_STENCIL8,   GL_DEPTH_STENCIL,   GL_UNSIGNED_INT_24_8},
    {Depth32Float,         GL_DEPTH_COMPONENT32F, GL_DEPTH_COMPONENT, GL_FLOAT},
    {Depth32FloatStencil8, GL_DEPTH32F_STENCIL8,  GL_DEPTH_STENCIL,   GL_FLOAT_32_UNSIGNED_INT_24_8_REV},
};
// clang-format on
static_assert(is_indexed_by(rows, &FormatRow::format));

bool is_widened(const DriverInfo& driver, Format format) {
    if (format == R5G6B5 && !driver.has(Feature::Rgb565)) return true;
    return driver.needs(Workaround::WidenPackedFormats) &&
           (format == R5G6B5 || format == A1R5G5B5 || format == A4R4G4B4);
}

}  // namespace

const FormatRow& row_of(Format format) { return rows[static_cast<size_t>(format)]; }

bool is_stored_as_srgb(const DriverInfo& driver, const TextureDesc& desc) {
    return layout_of(desc.format).has_srgb && !desc.never_srgb && samplers_decide_srgb(driver);
}

GLenum internal_format_of(const DriverInfo& driver, const TextureDesc& desc) {
    if (is_widened(driver, desc.format)) return GL_RGBA8;
    return is_stored_as_srgb(driver, desc) ? row_of(desc.format).srgb : row_of(desc.format).internal;
}

}  // namespace reglaze::gl
