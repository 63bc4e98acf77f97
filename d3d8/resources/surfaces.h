// Implements IDirect3DSurface8 and IDirect3DVolume8.
#pragma once

#include "d3d8/resources/resource.h"

namespace reglaze::d3d8 {

class Surface final : public DeviceChild<IDirect3DSurface8, IDirect3DSurface9> {
public:
    using DeviceChild::DeviceChild;

    COM_METHOD(HRESULT) GetContainer(REFIID iid, void** container) noexcept override;
    COM_METHOD(HRESULT) GetDesc(D3DSURFACE_DESC8* desc) noexcept override;
    COM_METHOD(HRESULT) LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept override {
        return inner().LockRect(locked, rect, flags);
    }
    COM_METHOD(HRESULT) UnlockRect() noexcept override { return inner().UnlockRect(); }

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DSurface8; }
};

class Volume final : public DeviceChild<IDirect3DVolume8, IDirect3DVolume9> {
public:
    using DeviceChild::DeviceChild;

    COM_METHOD(HRESULT) GetContainer(REFIID iid, void** container) noexcept override;
    COM_METHOD(HRESULT) GetDesc(D3DVOLUME_DESC8* desc) noexcept override;
    COM_METHOD(HRESULT) LockBox(D3DLOCKED_BOX* locked, const D3DBOX* box, DWORD flags) noexcept override {
        return inner().LockBox(locked, box, flags);
    }
    COM_METHOD(HRESULT) UnlockBox() noexcept override { return inner().UnlockBox(); }

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DVolume8; }
};

}  // namespace reglaze::d3d8
