// Implements the device's methods for its lifetime and for presentation.
#include "d3d8/device/device.h"

#include <cstring>

#include "d3d8/adapter/caps.h"
#include "d3d8/device/swap_chain.h"

namespace reglaze::d3d8 {
namespace {

// GetInfo's lower numbers are the runtime's own, which only its debug build answers.
constexpr DWORD first_driver_info = 4;

}  // namespace

IDirect3DDevice8& device_of(const d3d9::Object& object) {
    return static_cast<Device&>(*static_cast<d3d9::Device&>(object.core().device).facade);
}

COM_METHOD(HRESULT) Device::QueryInterface(REFIID iid, void** out) noexcept {
    return d3d9::query_interface(*this, iid == IID_IDirect3DDevice8, iid, out);
}

COM_METHOD(HRESULT) Device::Reset(D3DPRESENT_PARAMETERS8* parameters) noexcept {
    return with_present_parameters(parameters, [&](auto converted) { return inner_.Reset(converted); });
}

COM_METHOD(HRESULT) Device::GetDirect3D(IDirect3D8** d3d8) noexcept {
    if (d3d8) parent_.AddRef();
    return d3d9::return_value(d3d8, &parent_);
}

COM_METHOD(HRESULT) Device::GetDeviceCaps(D3DCAPS8* caps) noexcept {
    D3DCAPS9 source{};
    const HRESULT result = inner_.GetDeviceCaps(&source);
    return FAILED(result) ? result : d3d9::return_value(caps, to_d3d8(source));
}

COM_METHOD(HRESULT) Device::GetInfo(DWORD id, void* info, DWORD size) noexcept {
    if (id < first_driver_info || !info || size == 0) return E_FAIL;
    // This is how a driver answers an ID that it does not know.
    std::memset(info, 0, size);
    return S_FALSE;
}

COM_METHOD(HRESULT) Device::CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS8* parameters,
                                                      IDirect3DSwapChain8** swap_chain) noexcept {
    return wrap_result<SwapChain>(swap_chain, [&](auto out) {
        return with_present_parameters(
            parameters, [&](auto converted) { return inner_.CreateAdditionalSwapChain(converted, out); });
    });
}

COM_METHOD(HRESULT) Device::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type, IDirect3DSurface8** surface) noexcept {
    return wrap_result<Surface>(surface, [&](auto out) { return inner_.GetBackBuffer(0, index, type, out); });
}

COM_METHOD(HRESULT) Device::GetFrontBuffer(IDirect3DSurface8* dst_surface) noexcept {
    return inner_.GetFrontBufferData(0, unwrap<IDirect3DSurface9>(dst_surface));
}

COM_METHOD(HRESULT) Device::GetDisplayMode(D3DDISPLAYMODE* mode) noexcept { return inner_.GetDisplayMode(0, mode); }

COM_METHOD(HRESULT) Device::GetRasterStatus(D3DRASTER_STATUS* status) noexcept {
    return inner_.GetRasterStatus(0, status);
}

COM_METHOD(void) Device::SetGammaRamp(DWORD flags, const D3DGAMMARAMP* ramp) noexcept {
    inner_.SetGammaRamp(0, flags, ramp);
}

COM_METHOD(void) Device::GetGammaRamp(D3DGAMMARAMP* ramp) noexcept { inner_.GetGammaRamp(0, ramp); }

COM_METHOD(HRESULT) Device::SetCursorProperties(UINT hotspot_x, UINT hotspot_y, IDirect3DSurface8* bitmap) noexcept {
    return inner_.SetCursorProperties(hotspot_x, hotspot_y, unwrap<IDirect3DSurface9>(bitmap));
}

COM_METHOD(void) Device::SetCursorPosition(UINT x, UINT y, DWORD flags) noexcept {
    inner_.SetCursorPosition(static_cast<int>(x), static_cast<int>(y), flags);
}

}  // namespace reglaze::d3d8
