// Decides what each format can be used for. The caller checks the adapter number and the device type.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

struct FormatInfo;

HRESULT check_device_format(Api api, D3DFORMAT adapter_format, DWORD usage, D3DRESOURCETYPE type, D3DFORMAT format);
HRESULT check_depth_stencil_match(Api api, D3DFORMAT adapter_format, D3DFORMAT target, D3DFORMAT depth_stencil);
// `quality_levels` may be null.
HRESULT check_multisample_type(Api api, D3DFORMAT format, D3DMULTISAMPLE_TYPE type, DWORD* quality_levels);
HRESULT check_format_conversion(D3DFORMAT source, D3DFORMAT target);

// Returns null for a format that `api` does not know.
const FormatInfo* find_format(Api api, D3DFORMAT format);

// Returns whether such a resource can be created, as D3D_OK, D3DOK_NOAUTOGEN or D3DERR_NOTAVAILABLE.
HRESULT check_format_usage(Api api, DWORD usage, D3DRESOURCETYPE type, D3DFORMAT format);

// Returns the samples in each pixel, or 0 if that type and quality are not offered. Some formats have fewer than
// the usual ones, for which D3DFMT_UNKNOWN stands.
uint8_t sample_count(D3DMULTISAMPLE_TYPE type, DWORD quality, D3DFORMAT format = D3DFMT_UNKNOWN);

}  // namespace reglaze::d3d9
