// A GDI device context that draws into a surface's memory.
#pragma once

#include <memory>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

class GdiSurface {
public:
    // Returns null, and logs why, if the surface cannot have one.
    static std::unique_ptr<GdiSurface> create(const D3DSURFACE_DESC& desc, void* memory, UINT pitch) noexcept;
    virtual ~GdiSurface() = default;

    virtual HDC dc() const = 0;
};

}  // namespace reglaze::d3d9
