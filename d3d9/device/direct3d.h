// Implements IDirect3D9Ex, which describes the adapters and creates devices.
#pragma once

#include <atomic>
#include <memory>
#include <vector>

#include "d3d9/com/object.h"

namespace reglaze::d3d9 {

class Adapter;

// This object and its devices follow the rules of their `api`. Even for Direct3D 8, structures keep their Direct3D 9
// form, and D3DSWAPEFFECT_COPY_VSYNC keeps its value of 4.
class Direct3D final : public IDirect3D9Ex {
public:
    // Throws std::bad_alloc.
    explicit Direct3D(Api api);
    ~Direct3D();

    Api api() const { return api_; }
    // Returns null if there is no such adapter.
    Adapter* find_adapter(UINT ordinal);

    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override;
    COM_METHOD(ULONG) AddRef() noexcept override;
    COM_METHOD(ULONG) Release() noexcept override;
    COM_METHOD(HRESULT) RegisterSoftwareDevice(void* initialize) noexcept override;

    COM_METHOD(UINT) GetAdapterCount() noexcept override;
    COM_METHOD(HRESULT) GetAdapterIdentifier(UINT adapter, DWORD flags,
                                             D3DADAPTER_IDENTIFIER9* identifier) noexcept override;
    COM_METHOD(HRESULT) GetAdapterLUID(UINT adapter, LUID* luid) noexcept override;
    COM_METHOD(HMONITOR) GetAdapterMonitor(UINT adapter) noexcept override;
    COM_METHOD(HRESULT) GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS9* caps) noexcept override;

    COM_METHOD(UINT) GetAdapterModeCount(UINT adapter, D3DFORMAT format) noexcept override;
    COM_METHOD(UINT) GetAdapterModeCountEx(UINT adapter, const D3DDISPLAYMODEFILTER* filter) noexcept override;
    COM_METHOD(HRESULT) EnumAdapterModes(UINT adapter, D3DFORMAT format, UINT index,
                                         D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) EnumAdapterModesEx(UINT adapter, const D3DDISPLAYMODEFILTER* filter, UINT index,
                                           D3DDISPLAYMODEEX* mode) noexcept override;
    COM_METHOD(HRESULT) GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) GetAdapterDisplayModeEx(UINT adapter, D3DDISPLAYMODEEX* mode,
                                                D3DDISPLAYROTATION* rotation) noexcept override;

    COM_METHOD(HRESULT) CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                        D3DFORMAT back_buffer_format, BOOL windowed) noexcept override;
    COM_METHOD(HRESULT) CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format, DWORD usage,
                                          D3DRESOURCETYPE resource, D3DFORMAT format) noexcept override;
    COM_METHOD(HRESULT) CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL windowed,
                                                   D3DMULTISAMPLE_TYPE multisample_type,
                                                   DWORD* quality_levels) noexcept override;
    COM_METHOD(HRESULT) CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                               D3DFORMAT target_format, D3DFORMAT depth_format) noexcept override;
    COM_METHOD(HRESULT) CheckDeviceFormatConversion(UINT adapter, D3DDEVTYPE type, D3DFORMAT source,
                                                    D3DFORMAT target) noexcept override;

    // These always create an object of class Device.
    COM_METHOD(HRESULT) CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                     D3DPRESENT_PARAMETERS* parameters, IDirect3DDevice9** device) noexcept override;
    COM_METHOD(HRESULT) CreateDeviceEx(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                       D3DPRESENT_PARAMETERS* parameters, D3DDISPLAYMODEEX* mode,
                                       IDirect3DDevice9Ex** device) noexcept override;

    std::unique_ptr<Facade> facade;

private:
    HRESULT check_device(UINT adapter, D3DDEVTYPE type);

    const Api api_;
    std::atomic<ULONG> references_ = 1;
    std::vector<Adapter> adapters_;
};

// Returns an object with a reference count of one, or null if memory has run out.
Direct3D* create_direct3d(Api api) noexcept;

}  // namespace reglaze::d3d9
