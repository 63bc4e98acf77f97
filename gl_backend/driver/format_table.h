// The GL names of each format.
#pragma once

#include <glad/gl.h>

#include "gl_backend/commands/texture.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

struct FormatRow {
    Format format;
    GLenum internal;
    GLenum components, type;  // Both are zero for a compressed format.
    GLenum srgb;
};

const FormatRow& row_of(Format format);

// Without texture views, a texture that may be used as sRGB is stored so, and samplers and GL_FRAMEBUFFER_SRGB decide
// whether it is converted.
inline bool samplers_decide_srgb(const DriverInfo& driver) {
    return !driver.has(Feature::TextureView) && driver.has(Feature::SrgbDecode);
}

bool is_stored_as_srgb(const DriverInfo& driver, const TextureDesc& desc);
GLenum internal_format_of(const DriverInfo& driver, const TextureDesc& desc);

}  // namespace reglaze::gl
