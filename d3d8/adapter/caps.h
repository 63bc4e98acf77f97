// Converts Direct3D 9's caps to D3DCAPS8.
#pragma once

#include "d3d8/com/api.h"

namespace reglaze::d3d8 {

D3DCAPS8 to_d3d8(const D3DCAPS9& caps);

}  // namespace reglaze::d3d8
