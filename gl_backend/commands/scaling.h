// Where a picture goes in an area of another size.
#pragma once

#include "gl_backend/commands/geometry.h"

namespace reglaze::gl {

enum class Fit : uint8_t {
    Stretch,
    Aspect,   // The picture is centred, and as large as it can be while it keeps its shape.
    Integer,  // It grows by the largest whole factor. If the area is too small for any, Aspect applies.
};

Rect fit(Size picture, Size area, Fit rule);

}  // namespace reglaze::gl
