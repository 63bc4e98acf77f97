#include "d3d8/device/direct3d.h"

#include <cstring>

#include "d3d8/adapter/caps.h"
#include "d3d8/device/device.h"
#include "d3d8/device/swap_chain.h"

namespace reglaze::d3d8 {
namespace {

// Direct3D 8 has one list of modes for all formats.
constexpr D3DFORMAT mode_formats[] = {D3DFMT_R5G6B5, D3DFMT_X8R8G8B8};

// Creates the wrapper of `inner`, whose reference count is one. If that fails, `inner` is destroyed.
template <class Outer, class Inner, class... Arguments>
Outer* wrap_new(Inner& inner, Arguments&... arguments) {
    auto* outer = new (std::nothrow) Outer(inner, arguments...);
    inner.facade.reset(outer);
    if (!outer) inner.Release();
    return outer;
}

}  // namespace

Direct3D* create_direct3d() noexcept {
    d3d9::Direct3D* inner = d3d9::create_direct3d(d3d9::Api::D3D8);
    return inner ? wrap_new<Direct3D>(*inner) : nullptr;
}

COM_METHOD(HRESULT) Direct3D::QueryInterface(REFIID iid, void** out) noexcept {
    return d3d9::query_interface(*this, iid == IID_IDirect3D8, iid, out);
}

COM_METHOD(HRESULT) Direct3D::GetAdapterIdentifier(UINT adapter, DWORD flags,
                                                   D3DADAPTER_IDENTIFIER8* identifier) noexcept {
    if (!identifier) return D3DERR_INVALIDCALL;
    D3DADAPTER_IDENTIFIER9 source{};
    const DWORD inner_flags = flags & D3DENUM_NO_WHQL_LEVEL ? 0 : D3DENUM_WHQL_LEVEL;
    if (const HRESULT result = inner_.GetAdapterIdentifier(adapter, inner_flags, &source); FAILED(result))
        return result;
    *identifier = {.DriverVersion = source.DriverVersion,
                   .VendorId = source.VendorId,
                   .DeviceId = source.DeviceId,
                   .SubSysId = source.SubSysId,
                   .Revision = source.Revision,
                   .DeviceIdentifier = source.DeviceIdentifier,
                   .WHQLLevel = source.WHQLLevel};
    std::memcpy(identifier->Driver, source.Driver, sizeof source.Driver);
    std::memcpy(identifier->Description, source.Description, sizeof source.Description);
    return D3D_OK;
}

COM_METHOD(HRESULT) Direct3D::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS8* caps) noexcept {
    D3DCAPS9 source{};
    const HRESULT result = inner_.GetDeviceCaps(adapter, type, &source);
    return FAILED(result) ? result : d3d9::return_value(caps, to_d3d8(source));
}

COM_METHOD(UINT) Direct3D::GetAdapterModeCount(UINT adapter) noexcept {
    UINT count = 0;
    for (const D3DFORMAT format : mode_formats) count += inner_.GetAdapterModeCount(adapter, format);
    return count;
}

COM_METHOD(HRESULT) Direct3D::EnumAdapterModes(UINT adapter, UINT index, D3DDISPLAYMODE* mode) noexcept {
    for (const D3DFORMAT format : mode_formats) {
        const UINT count = inner_.GetAdapterModeCount(adapter, format);
        if (index < count) return inner_.EnumAdapterModes(adapter, format, index, mode);
        index -= count;
    }
    return D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Direct3D::CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                           D3DPRESENT_PARAMETERS8* parameters, IDirect3DDevice8** device) noexcept {
    if (!device) return D3DERR_INVALIDCALL;
    *device = nullptr;
    IDirect3DDevice9* created = nullptr;
    const HRESULT result = with_present_parameters(parameters, [&](D3DPRESENT_PARAMETERS* converted) {
        return inner_.CreateDevice(adapter, type, focus_window, flags, converted, &created);
    });
    if (FAILED(result)) return result;
    *device = wrap_new<Device>(static_cast<d3d9::Device&>(*created), *this);
    return *device ? result : E_OUTOFMEMORY;
}

}  // namespace reglaze::d3d8
