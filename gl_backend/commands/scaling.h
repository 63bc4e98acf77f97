// Where a picture goes in an area of another size.
#pragma once

#include "gl_backend/commands/geometry.h"

namespace reglaze::gl {

enum class Fit : uint8_t {
    Stretch,
    Aspect,   // as large as keeps its shape, in the middle
    Integer,  // at the largest whole factor, or as Aspect if the area is too small for any
};

Rect fit(Size picture, Size area, Fit rule);

}  // namespace reglaze::gl
