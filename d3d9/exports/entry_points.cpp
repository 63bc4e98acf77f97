// Implements the exports of d3d9.dll, apart from the shader validator.
#include <atomic>

#include "d3d9/device/direct3d.h"
#include "gl_backend/host/log.h"

using namespace reglaze;
using namespace reglaze::d3d9;

namespace {

// Events nest, and games check the levels that come back.
std::atomic<int> event_depth = 0;

}  // namespace

extern "C" {

IDirect3D9* WINAPI Direct3DCreate9(UINT) { return create_direct3d(Api::D3D9); }

HRESULT WINAPI Direct3DCreate9Ex(UINT, IDirect3D9Ex** direct3d) {
    if (!direct3d) return D3DERR_INVALIDCALL;
    *direct3d = create_direct3d(Api::D3D9Ex);
    return *direct3d ? D3D_OK : E_OUTOFMEMORY;
}

// Windows also returns the ordinary object where it does not run on Direct3D 12.
IDirect3D9* WINAPI Direct3DCreate9On12(UINT version, void*, UINT) { return Direct3DCreate9(version); }

HRESULT WINAPI Direct3DCreate9On12Ex(UINT version, void*, UINT, IDirect3D9Ex** direct3d) {
    return Direct3DCreate9Ex(version, direct3d);
}

// These report to a profiler. When none is attached, they do no more than this on Windows either.
int WINAPI D3DPERF_BeginEvent(D3DCOLOR, const WCHAR*) { return event_depth++; }
int WINAPI D3DPERF_EndEvent() { return event_depth > 0 ? --event_depth : -1; }
DWORD WINAPI D3DPERF_GetStatus() { return 0; }
BOOL WINAPI D3DPERF_QueryRepeatFrame() { return FALSE; }
void WINAPI D3DPERF_SetMarker(D3DCOLOR, const WCHAR*) {}
void WINAPI D3DPERF_SetOptions(DWORD) {}
void WINAPI D3DPERF_SetRegion(D3DCOLOR, const WCHAR*) {}

// These control the debug runtime, Windows' compatibility shims and its software vertex pipeline, none of which exist
// here.
void WINAPI DebugSetLevel() {}
void WINAPI DebugSetMute() {}
int WINAPI Direct3D9EnableMaximizedWindowedModeShim(UINT) { return 0; }
void WINAPI Direct3D9ForceHybridEnumeration(UINT) {}
void WINAPI PSGPError(void*, UINT, UINT) { log::unsupported("PSGPError is not supported"); }
void WINAPI PSGPSampleTexture(void*, UINT, void*, UINT, void*) {
    log::unsupported("PSGPSampleTexture is not supported");
}

}  // extern "C"
