// The GL names of each format.
#pragma once

#include <glad/gl.h>

#include "gl_backend/commands/format.h"

namespace reglaze::gl {

struct FormatRow {
    Format format;
    GLenum internal;
    GLenum components, type;  // Both are zero for a compressed format.
    GLenum srgb;
};

const FormatRow& row_of(Format format);

}  // namespace reglaze::gl
