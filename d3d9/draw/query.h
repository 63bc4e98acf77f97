// Implements IDirect3DQuery9.
#pragma once

#include "d3d9/com/device_core.h"

namespace reglaze::d3d9 {

class RenderTargets;

// If `out` is null, this only reports whether the type is supported.
HRESULT create_query(DeviceCore& core, const RenderTargets& targets, D3DQUERYTYPE type, IDirect3DQuery9** out) noexcept;

}  // namespace reglaze::d3d9
