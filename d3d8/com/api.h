// Declares Direct3D 8 beside Direct3D 9, although d3d8.h and d3d9.h define the same names.
//
// A type that both headers define alike is Direct3D 9's, so it crosses from one API to the other without a cast. The
// three structures that differ get the suffix 8. What only Direct3D 8 has is in namespace `v8`.
#pragma once

#include <d3d9.h>

#pragma push_macro("D3D_SDK_VERSION")
#pragma push_macro("D3DFVF_POSITION_MASK")
#pragma push_macro("D3DFVF_RESERVED2")

namespace v8 {
#include <d3d8types.h>

inline constexpr UINT sdk_version = 220;
}  // namespace v8

using enum v8::_D3DVSD_TOKENTYPE;
using enum v8::_D3DVSDE_REGISTER;
using enum v8::_D3DVSDT_TYPE;

using D3DADAPTER_IDENTIFIER8 = v8::D3DADAPTER_IDENTIFIER8;
using D3DCLIPSTATUS8 = D3DCLIPSTATUS9;
using D3DLIGHT8 = D3DLIGHT9;
using D3DMATERIAL8 = D3DMATERIAL9;
using D3DVIEWPORT8 = D3DVIEWPORT9;

struct D3DPRESENT_PARAMETERS8 {
    UINT BackBufferWidth;
    UINT BackBufferHeight;
    D3DFORMAT BackBufferFormat;
    UINT BackBufferCount;
    D3DMULTISAMPLE_TYPE MultiSampleType;
    D3DSWAPEFFECT SwapEffect;
    HWND hDeviceWindow;
    BOOL Windowed;
    BOOL EnableAutoDepthStencil;
    D3DFORMAT AutoDepthStencilFormat;
    DWORD Flags;
    UINT FullScreen_RefreshRateInHz;
    UINT FullScreen_PresentationInterval;
};

struct D3DSURFACE_DESC8 {
    D3DFORMAT Format;
    D3DRESOURCETYPE Type;
    DWORD Usage;
    D3DPOOL Pool;
    UINT Size;
    D3DMULTISAMPLE_TYPE MultiSampleType;
    UINT Width;
    UINT Height;
};

struct D3DVOLUME_DESC8 {
    D3DFORMAT Format;
    D3DRESOURCETYPE Type;
    DWORD Usage;
    D3DPOOL Pool;
    UINT Size;
    UINT Width;
    UINT Height;
    UINT Depth;
};

static_assert(sizeof(D3DPRESENT_PARAMETERS8) == sizeof(v8::D3DPRESENT_PARAMETERS));
static_assert(sizeof(D3DSURFACE_DESC8) == sizeof(v8::D3DSURFACE_DESC));
static_assert(sizeof(D3DVOLUME_DESC8) == sizeof(v8::D3DVOLUME_DESC));

#define D3DPRESENT_PARAMETERS D3DPRESENT_PARAMETERS8
#define D3DSURFACE_DESC D3DSURFACE_DESC8
#define D3DVOLUME_DESC D3DVOLUME_DESC8
#include <d3d8.h>
#undef D3DPRESENT_PARAMETERS
#undef D3DSURFACE_DESC
#undef D3DVOLUME_DESC

#pragma pop_macro("D3D_SDK_VERSION")
#pragma pop_macro("D3DFVF_POSITION_MASK")
#pragma pop_macro("D3DFVF_RESERVED2")
