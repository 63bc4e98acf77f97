// Computes a sunset with clouds, mirrored in the sea below the horizon.
#pragma once

#include "tools/demo/vectors.h"

namespace reglaze::demo {

inline const Vec3 sun_direction = normalize({-0.36f, 0.075f, 0.92f});

// Alpha is the glare that is too bright for the colour to hold.
Vec4 sky_color(Vec3 direction);

}  // namespace reglaze::demo
