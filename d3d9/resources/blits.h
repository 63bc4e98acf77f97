// Implements StretchRect and ColorFill, which draw into default-pool surfaces without the pipeline. Call them under the
// device's lock.
#pragma once

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class Surface;

HRESULT stretch_rect(Surface& source, const RECT* source_rect, Surface& destination, const RECT* destination_rect,
                     D3DTEXTUREFILTERTYPE filter) noexcept;
HRESULT color_fill(Surface& surface, const RECT* rect, D3DCOLOR color) noexcept;

}  // namespace reglaze::d3d9
