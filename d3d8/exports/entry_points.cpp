// Implements the exported functions, apart from the shader validators.
#include "d3d8/device/direct3d.h"

extern "C" {

IDirect3D8* WINAPI Direct3DCreate8(UINT /*sdk_version*/) { return reglaze::d3d8::create_direct3d(); }

// Silences the debug runtime, and does nothing in the retail one.
void WINAPI DebugSetMute() {}

// This would describe a pluggable software rasteriser, but there is none.
HRESULT WINAPI D3D8GetSWInfo() { return E_NOTIMPL; }
}
