// The GL names of each format.
#pragma once

#include <glad/gl.h>

#include "gl_backend/resources/format.h"

namespace reglaze::gl {

struct FormatRow {
    Format format;
    GLenum internal, srgb;
    GLenum components, type;  // zero if compressed
    FormatLayout layout;
};

const FormatRow& row_of(Format format);

}  // namespace reglaze::gl
