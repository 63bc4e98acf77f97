// Implements ColorFill for the formats that cannot be drawn to.
#pragma once

#include "d3d9/formats/texels.h"

namespace reglaze::d3d9 {

// Returns false if the format cannot hold a colour.
bool fill_texels(const FormatInfo& format, const Texels& texels, const gl::Box& box, D3DCOLOR color);

}  // namespace reglaze::d3d9
