#include "d3d8/device/swap_chain.h"

namespace reglaze::d3d8 {

// Unlike the device's method, this leaves `surface` alone when it fails.
COM_METHOD(HRESULT) SwapChain::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type,
                                             IDirect3DSurface8** surface) noexcept {
    if (!surface) return D3DERR_INVALIDCALL;
    IDirect3DSurface9* found = nullptr;
    const HRESULT result = inner().GetBackBuffer(index, type, &found);
    return FAILED(result) ? result : return_wrapper<Surface>(found, surface);
}

D3DPRESENT_PARAMETERS to_d3d9(const D3DPRESENT_PARAMETERS8& parameters) {
    return {.BackBufferWidth = parameters.BackBufferWidth,
            .BackBufferHeight = parameters.BackBufferHeight,
            .BackBufferFormat = parameters.BackBufferFormat,
            .BackBufferCount = parameters.BackBufferCount,
            .MultiSampleType = parameters.MultiSampleType,
            .SwapEffect = parameters.SwapEffect,
            .hDeviceWindow = parameters.hDeviceWindow,
            .Windowed = parameters.Windowed,
            .EnableAutoDepthStencil = parameters.EnableAutoDepthStencil,
            .AutoDepthStencilFormat = parameters.AutoDepthStencilFormat,
            .Flags = parameters.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER,
            .FullScreen_RefreshRateInHz = parameters.FullScreen_RefreshRateInHz,
            .PresentationInterval = parameters.FullScreen_PresentationInterval};
}

}  // namespace reglaze::d3d8
