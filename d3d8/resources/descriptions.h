// Builds Direct3D 8's descriptions of surfaces and volumes, which also give their size in bytes.
#pragma once

#include "d3d8/com/api.h"

namespace reglaze::d3d8 {

D3DSURFACE_DESC8 to_d3d8(const D3DSURFACE_DESC& desc);
D3DVOLUME_DESC8 to_d3d8(const D3DVOLUME_DESC& desc);

// Implements a method that returns a description, where `get` calls its Direct3D 9 counterpart.
template <class Desc9, class Desc8, class Get>
HRESULT describe(Desc8* out, Get&& get) noexcept {
    if (!out) return D3DERR_INVALIDCALL;
    Desc9 desc{};
    const HRESULT result = get(&desc);
    if (SUCCEEDED(result)) *out = to_d3d8(desc);
    return result;
}

}  // namespace reglaze::d3d8
