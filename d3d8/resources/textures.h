// Implements IDirect3DTexture8, IDirect3DCubeTexture8 and IDirect3DVolumeTexture8.
#pragma once

#include "d3d8/resources/descriptions.h"
#include "d3d8/resources/surfaces.h"

namespace reglaze::d3d8 {

template <class Interface, class Inner>
class BaseTexture : public Resource<Interface, Inner> {
public:
    using Resource<Interface, Inner>::Resource;

    COM_METHOD(DWORD) SetLOD(DWORD lod) noexcept override { return this->inner().SetLOD(lod); }
    COM_METHOD(DWORD) GetLOD() noexcept override { return this->inner().GetLOD(); }
    COM_METHOD(DWORD) GetLevelCount() noexcept override { return this->inner().GetLevelCount(); }

protected:
    static bool is_base(REFIID iid) { return iid == IID_IDirect3DBaseTexture8 || iid == IID_IDirect3DResource8; }
};

class Texture final : public BaseTexture<IDirect3DTexture8, IDirect3DTexture9> {
public:
    using BaseTexture::BaseTexture;

    COM_METHOD(HRESULT) GetLevelDesc(UINT level, D3DSURFACE_DESC8* desc) noexcept override {
        return describe<D3DSURFACE_DESC>(desc, [&](auto out) { return inner().GetLevelDesc(level, out); });
    }
    COM_METHOD(HRESULT) GetSurfaceLevel(UINT level, IDirect3DSurface8** surface) noexcept override {
        return wrap_result<Surface>(surface, [&](auto out) { return inner().GetSurfaceLevel(level, out); });
    }
    COM_METHOD(HRESULT) LockRect(UINT level, D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept override {
        return inner().LockRect(level, locked, rect, flags);
    }
    COM_METHOD(HRESULT) UnlockRect(UINT level) noexcept override { return inner().UnlockRect(level); }
    COM_METHOD(HRESULT) AddDirtyRect(const RECT* rect) noexcept override { return inner().AddDirtyRect(rect); }

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DTexture8 || is_base(iid); }
};

class CubeTexture final : public BaseTexture<IDirect3DCubeTexture8, IDirect3DCubeTexture9> {
public:
    using BaseTexture::BaseTexture;

    COM_METHOD(HRESULT) GetLevelDesc(UINT level, D3DSURFACE_DESC8* desc) noexcept override {
        return describe<D3DSURFACE_DESC>(desc, [&](auto out) { return inner().GetLevelDesc(level, out); });
    }
    COM_METHOD(HRESULT) GetCubeMapSurface(D3DCUBEMAP_FACES face, UINT level,
                                          IDirect3DSurface8** surface) noexcept override {
        return wrap_result<Surface>(surface, [&](auto out) { return inner().GetCubeMapSurface(face, level, out); });
    }
    COM_METHOD(HRESULT) LockRect(D3DCUBEMAP_FACES face, UINT level, D3DLOCKED_RECT* locked, const RECT* rect,
                                 DWORD flags) noexcept override {
        return inner().LockRect(face, level, locked, rect, flags);
    }
    COM_METHOD(HRESULT) UnlockRect(D3DCUBEMAP_FACES face, UINT level) noexcept override {
        return inner().UnlockRect(face, level);
    }
    COM_METHOD(HRESULT) AddDirtyRect(D3DCUBEMAP_FACES face, const RECT* rect) noexcept override {
        return inner().AddDirtyRect(face, rect);
    }

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DCubeTexture8 || is_base(iid); }
};

class VolumeTexture final : public BaseTexture<IDirect3DVolumeTexture8, IDirect3DVolumeTexture9> {
public:
    using BaseTexture::BaseTexture;

    COM_METHOD(HRESULT) GetLevelDesc(UINT level, D3DVOLUME_DESC8* desc) noexcept override {
        return describe<D3DVOLUME_DESC>(desc, [&](auto out) { return inner().GetLevelDesc(level, out); });
    }
    COM_METHOD(HRESULT) GetVolumeLevel(UINT level, IDirect3DVolume8** volume) noexcept override {
        return wrap_result<Volume>(volume, [&](auto out) { return inner().GetVolumeLevel(level, out); });
    }
    COM_METHOD(HRESULT) LockBox(UINT level, D3DLOCKED_BOX* locked, const D3DBOX* box, DWORD flags) noexcept override {
        return inner().LockBox(level, locked, box, flags);
    }
    COM_METHOD(HRESULT) UnlockBox(UINT level) noexcept override { return inner().UnlockBox(level); }
    COM_METHOD(HRESULT) AddDirtyBox(const D3DBOX* box) noexcept override { return inner().AddDirtyBox(box); }

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DVolumeTexture8 || is_base(iid); }
};

// Every texture was given its wrapper when it was created.
IDirect3DBaseTexture8& wrapper_of(IDirect3DBaseTexture9& texture);

}  // namespace reglaze::d3d8
