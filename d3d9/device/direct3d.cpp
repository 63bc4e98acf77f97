#include "d3d9/device/direct3d.h"

#include <bit>

#include "d3d9/adapter/adapter.h"
#include "d3d9/adapter/caps.h"
#include "d3d9/adapter/identity.h"
#include "d3d9/device/backend_options.h"
#include "d3d9/device/device.h"
#include "d3d9/formats/format_support.h"
#include "d3d9/presentation/parameters.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {
namespace {

bool valid_behavior(DWORD flags) {
    const DWORD processing = flags & (D3DCREATE_SOFTWARE_VERTEXPROCESSING | D3DCREATE_HARDWARE_VERTEXPROCESSING |
                                      D3DCREATE_MIXED_VERTEXPROCESSING);
    return std::has_single_bit(processing) &&
           (!(flags & D3DCREATE_PUREDEVICE) || processing == D3DCREATE_HARDWARE_VERTEXPROCESSING);
}

bool lists_modes(const D3DDISPLAYMODEFILTER* filter) {
    return filter && filter->ScanLineOrdering != D3DSCANLINEORDERING_INTERLACED;
}

}  // namespace

Direct3D* create_direct3d(Api api) noexcept {
    try {
        gl::set_driver_options(driver_options());
        return new Direct3D(api);
    } catch (const std::exception&) {
        return nullptr;
    }
}

Direct3D::Direct3D(Api api) : api_(api) {
    for (std::string& display : platform::display_names()) adapters_.emplace_back(std::move(display));
}

Direct3D::~Direct3D() = default;

Adapter* Direct3D::find_adapter(UINT ordinal) { return ordinal < adapters_.size() ? &adapters_[ordinal] : nullptr; }

HRESULT Direct3D::check_device(UINT adapter, D3DDEVTYPE type) {
    if (!find_adapter(adapter) || type < D3DDEVTYPE_HAL || type > D3DDEVTYPE_NULLREF) return D3DERR_INVALIDCALL;
    return type != D3DDEVTYPE_SW && gl::driver_info() ? D3D_OK : D3DERR_NOTAVAILABLE;
}

COM_METHOD(HRESULT) Direct3D::QueryInterface(REFIID iid, void** out) noexcept {
    return query_interface(
        *this, iid == IID_IDirect3D9 || (iid == IID_IDirect3D9Ex && rules_of(api_).has_ex_interfaces), iid, out);
}

COM_METHOD(ULONG) Direct3D::AddRef() noexcept { return ++references_; }

COM_METHOD(ULONG) Direct3D::Release() noexcept {
    const ULONG count = --references_;
    if (count == 0) delete this;
    return count;
}

COM_METHOD(HRESULT) Direct3D::RegisterSoftwareDevice(void* initialize) noexcept {
    if (!initialize) return D3DERR_INVALIDCALL;
    log::unsupported("Software device plug-ins are not supported");
    return D3DERR_NOTAVAILABLE;
}

COM_METHOD(UINT) Direct3D::GetAdapterCount() noexcept { return static_cast<UINT>(adapters_.size()); }

COM_METHOD(HRESULT) Direct3D::GetAdapterIdentifier(UINT adapter, DWORD flags,
                                                   D3DADAPTER_IDENTIFIER9* identifier) noexcept {
    if (!find_adapter(adapter) || !identifier) return D3DERR_INVALIDCALL;
    *identifier = card_identity();
    adapters_[adapter].display().copy(identifier->DeviceName, sizeof identifier->DeviceName - 1);
    identifier->WHQLLevel = (flags & D3DENUM_WHQL_LEVEL) != 0;
    return D3D_OK;
}

COM_METHOD(HRESULT) Direct3D::GetAdapterLUID(UINT adapter, LUID* luid) noexcept {
    return find_adapter(adapter) ? return_value(luid, LUID{adapter + 1, 0}) : D3DERR_INVALIDCALL;
}

COM_METHOD(HMONITOR) Direct3D::GetAdapterMonitor(UINT adapter) noexcept {
    return find_adapter(adapter) ? platform::monitor_of(adapters_[adapter].display()) : nullptr;
}

COM_METHOD(HRESULT) Direct3D::GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9* caps) noexcept {
    if (!caps) return D3DERR_INVALIDCALL;
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    *caps = describe_caps(*gl::driver_info(), settings().shader_model);
    caps->DeviceType = type;
    caps->AdapterOrdinal = caps->MasterAdapterOrdinal = adapter;
    caps->NumberOfAdaptersInGroup = 1;
    return D3D_OK;
}

COM_METHOD(UINT) Direct3D::GetAdapterModeCount(UINT adapter, D3DFORMAT format) noexcept {
    if (!find_adapter(adapter) || !is_mode_format(format)) return 0;
    UINT count = 0;
    catch_out_of_memory([&] {
        count = static_cast<UINT>(adapters_[adapter].modes().size());
        return D3D_OK;
    });
    return count;
}

COM_METHOD(UINT) Direct3D::GetAdapterModeCountEx(UINT adapter, const D3DDISPLAYMODEFILTER* filter) noexcept {
    return lists_modes(filter) ? GetAdapterModeCount(adapter, filter->Format) : 0;
}

COM_METHOD(HRESULT) Direct3D::EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index,
                                               D3DDISPLAYMODE* mode) noexcept {
    if (index >= GetAdapterModeCount(adapter, format)) return D3DERR_INVALIDCALL;
    const platform::ScreenMode& listed = adapters_[adapter].modes()[index];
    return return_value(mode, D3DDISPLAYMODE{listed.width, listed.height, listed.refresh_rate, format});
}

COM_METHOD(HRESULT) Direct3D::EnumAdapterModesEx(UINT adapter, const D3DDISPLAYMODEFILTER* filter, UINT index,
                                                 D3DDISPLAYMODEEX* mode) noexcept {
    D3DDISPLAYMODE plain{};
    if (!lists_modes(filter) || FAILED(EnumAdapterModes(adapter, filter->Format, index, &plain))) {
        return D3DERR_INVALIDCALL;
    }
    return return_value(mode, extend(plain));
}

COM_METHOD(HRESULT) Direct3D::GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE* mode) noexcept {
    return find_adapter(adapter) ? return_value(mode, adapters_[adapter].current_mode()) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Direct3D::GetAdapterDisplayModeEx(UINT adapter, D3DDISPLAYMODEEX* mode,
                                                      D3DDISPLAYROTATION* rotation) noexcept {
    return find_adapter(adapter) ? adapters_[adapter].get_current_mode(mode, rotation) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Direct3D::CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                              D3DFORMAT back_buffer_format, BOOL windowed) noexcept {
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    return can_present(api_, display_format, back_buffer_format, windowed) ? D3D_OK : D3DERR_NOTAVAILABLE;
}

COM_METHOD(HRESULT) Direct3D::CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format, DWORD usage,
                                                D3DRESOURCETYPE resource, D3DFORMAT format) noexcept {
    if (display_format == D3DFMT_UNKNOWN) return D3DERR_INVALIDCALL;
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    if (!card_supports(format)) return D3DERR_NOTAVAILABLE;
    return check_device_format(api_, display_format, usage, resource, format);
}

COM_METHOD(HRESULT) Direct3D::CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL,
                                                         D3DMULTISAMPLE_TYPE multisample_type,
                                                         DWORD* quality_levels) noexcept {
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    return check_multisample_type(api_, format, multisample_type, quality_levels);
}

COM_METHOD(HRESULT) Direct3D::CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                                     D3DFORMAT target_format, D3DFORMAT depth_format) noexcept {
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    return check_depth_stencil_match(api_, display_format, target_format, depth_format);
}

COM_METHOD(HRESULT) Direct3D::CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                                          D3DFORMAT target) noexcept {
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    return check_format_conversion(source, target);
}

COM_METHOD(HRESULT) Direct3D::CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                           D3DPRESENT_PARAMETERS* parameters, IDirect3DDevice9** device) noexcept {
    if (!device) return D3DERR_INVALIDCALL;
    IDirect3DDevice9Ex* created = nullptr;
    const HRESULT result = CreateDeviceEx(adapter, type, focus_window, flags, parameters, nullptr, &created);
    *device = created;
    return result;
}

COM_METHOD(HRESULT) Direct3D::CreateDeviceEx(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                             D3DPRESENT_PARAMETERS* parameters, D3DDISPLAYMODEEX* mode,
                                             IDirect3DDevice9Ex** device) noexcept {
    if (device) *device = nullptr;
    if (!device || !parameters) return D3DERR_INVALIDCALL;
    // We do not report a software device, but Wine does. Recordings made there create one, and d3dretrace.exe stops if
    // that fails.
    if (type == D3DDEVTYPE_SW) type = D3DDEVTYPE_REF;
    if (const HRESULT result = check_device(adapter, type); FAILED(result)) return result;
    if (type != D3DDEVTYPE_NULLREF && !valid_behavior(flags)) {
        log::warning("CreateDevice: the flags {:#x} must choose one kind of vertex processing", flags);
        return D3DERR_INVALIDCALL;
    }
    return catch_out_of_memory([&] {
        return create_device(*this, {adapter, type, focus_window, flags}, *parameters, mode, device);
    });
}

}  // namespace reglaze::d3d9
