// Implements IDirect3D8.
#pragma once

#include "d3d8/com/api.h"
#include "d3d9/device/direct3d.h"

namespace reglaze::d3d8 {

class Direct3D final : public IDirect3D8, public d3d9::Facade {
public:
    explicit Direct3D(d3d9::Direct3D& inner) : inner_(inner) {}

    COM_METHOD(HRESULT) QueryInterface(REFIID iid, void** out) noexcept override;
    COM_METHOD(ULONG) AddRef() noexcept override { return inner_.AddRef(); }
    COM_METHOD(ULONG) Release() noexcept override { return inner_.Release(); }
    COM_METHOD(HRESULT) RegisterSoftwareDevice(void* initialize) noexcept override {
        return inner_.RegisterSoftwareDevice(initialize);
    }

    COM_METHOD(UINT) GetAdapterCount() noexcept override { return inner_.GetAdapterCount(); }
    COM_METHOD(HRESULT) GetAdapterIdentifier(UINT adapter, DWORD flags,
                                             D3DADAPTER_IDENTIFIER8* identifier) noexcept override;
    COM_METHOD(HMONITOR) GetAdapterMonitor(UINT adapter) noexcept override { return inner_.GetAdapterMonitor(adapter); }
    COM_METHOD(HRESULT) GetDeviceCaps(UINT adapter, D3DDEVTYPE type, D3DCAPS8* caps) noexcept override;

    COM_METHOD(UINT) GetAdapterModeCount(UINT adapter) noexcept override;
    COM_METHOD(HRESULT) EnumAdapterModes(UINT adapter, UINT index, D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) GetAdapterDisplayMode(UINT adapter, D3DDISPLAYMODE* mode) noexcept override {
        return inner_.GetAdapterDisplayMode(adapter, mode);
    }

    COM_METHOD(HRESULT) CheckDeviceType(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                        D3DFORMAT back_buffer_format, BOOL windowed) noexcept override {
        return inner_.CheckDeviceType(adapter, type, display_format, back_buffer_format, windowed);
    }
    COM_METHOD(HRESULT) CheckDeviceFormat(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format, DWORD usage,
                                          D3DRESOURCETYPE resource, D3DFORMAT format) noexcept override {
        return inner_.CheckDeviceFormat(adapter, type, display_format, usage, resource, format);
    }
    COM_METHOD(HRESULT) CheckDeviceMultiSampleType(UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL windowed,
                                                   D3DMULTISAMPLE_TYPE multisample_type) noexcept override {
        return inner_.CheckDeviceMultiSampleType(adapter, type, format, windowed, multisample_type, nullptr);
    }
    COM_METHOD(HRESULT) CheckDepthStencilMatch(UINT adapter, D3DDEVTYPE type, D3DFORMAT display_format,
                                               D3DFORMAT target_format, D3DFORMAT depth_format) noexcept override {
        return inner_.CheckDepthStencilMatch(adapter, type, display_format, target_format, depth_format);
    }

    COM_METHOD(HRESULT) CreateDevice(UINT adapter, D3DDEVTYPE type, HWND focus_window, DWORD flags,
                                     D3DPRESENT_PARAMETERS8* parameters, IDirect3DDevice8** device) noexcept override;

private:
    d3d9::Direct3D& inner_;
};

// Returns an object with a reference count of one, or null if memory has run out.
Direct3D* create_direct3d() noexcept;

}  // namespace reglaze::d3d8
