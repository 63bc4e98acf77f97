// Implements ComposeRects, which builds text from glyphs on one-bit surfaces.
#pragma once

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class Buffer;
class Surface;

struct Composition {
    const Buffer& glyphs;
    const Buffer& placements;
    UINT count;
    D3DCOMPOSERECTSOP operation;
    POINT offset;
};

HRESULT compose_rects(Surface& source, Surface& destination, const Composition& composition) noexcept;

}  // namespace reglaze::d3d9
