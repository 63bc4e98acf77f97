#include "d3d9/resources/textures.h"

#include <optional>
#include <vector>

#include "d3d9/resources/locks.h"
#include "d3d9/resources/storage.h"
#include "d3d9/resources/surface.h"
#include "d3d9/resources/volume.h"

namespace reglaze::d3d9 {
namespace {

// Implements IDirect3DBaseTexture9, for a texture whose levels are objects of class `Level`.
template <class Interface, class Level>
class ComTexture : public ComResource<Interface, BaseTexture> {
public:
    using ComResource<Interface, BaseTexture>::ComResource;

    COM_METHOD(DWORD) SetLOD(DWORD lod) noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->set_lod(lod);
    }
    COM_METHOD(DWORD) GetLOD() noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->lod();
    }
    COM_METHOD(DWORD) GetLevelCount() noexcept override { return desc().levels; }
    COM_METHOD(HRESULT) SetAutoGenFilterType(D3DTEXTUREFILTERTYPE filter) noexcept override {
        if (filter == D3DTEXF_NONE) return D3DERR_INVALIDCALL;
        const auto guard = this->core().lock.acquire();
        this->storage().set_mipmap_filter(filter);
        return D3D_OK;
    }
    COM_METHOD(D3DTEXTUREFILTERTYPE) GetAutoGenFilterType() noexcept override {
        const auto guard = this->core().lock.acquire();
        return this->storage().mipmap_filter();
    }
    COM_METHOD(void) GenerateMipSubLevels() noexcept override {
        const auto guard = this->core().lock.acquire();
        if (this->usage() & D3DUSAGE_AUTOGENMIPMAP) this->prepare_sampling();
    }

protected:
    const ImageDesc& desc() const { return this->storage().desc(); }

    static bool is_base_interface(REFIID iid) {
        return iid == IID_IDirect3DBaseTexture9 || iid == IID_IDirect3DResource9;
    }

    std::optional<Subresource> find(UINT face, UINT level) const {
        if (face >= desc().faces() || level >= desc().levels) return std::nullopt;
        return Subresource{static_cast<uint8_t>(face), static_cast<uint8_t>(level)};
    }

    // Most levels are never asked for, so their objects are made on demand.
    template <class LevelInterface>
    HRESULT get_level(UINT face, UINT level, LevelInterface** out) noexcept {
        if (out) *out = nullptr;
        const std::optional<Subresource> subresource = find(face, level);
        if (!subresource) return D3DERR_INVALIDCALL;
        const auto guard = this->core().lock.acquire();
        return catch_out_of_memory([&] {
            levels_.resize(size_t{desc().faces()} * desc().levels);
            std::unique_ptr<Level>& object = levels_[face * desc().levels + level];
            if (!object) object = std::make_unique<Level>(*this, *subresource);
            return return_reference(object.get(), out);
        });
    }

    template <class RectOrBox>
    HRESULT add_dirty(UINT face, const RectOrBox* region) noexcept {
        const std::optional<gl::Box> box = box_within(desc().extent(), region);
        if (!box || face >= desc().faces()) return D3DERR_INVALIDCALL;
        const auto guard = this->core().lock.acquire();
        this->storage().add_dirty_box(face, *box);
        return D3D_OK;
    }

    HRESULT unlock_level(UINT face, UINT level, ExtraUnlock extra) noexcept {
        const std::optional<Subresource> subresource = find(face, level);
        return subresource ? unlock(this->storage(), *subresource, extra) : D3DERR_INVALIDCALL;
    }

private:
    std::vector<std::unique_ptr<Level>> levels_;
};

template <class Interface>
class ComSurfaceTexture : public ComTexture<Interface, Surface> {
public:
    using ComTexture<Interface, Surface>::ComTexture;

    COM_METHOD(HRESULT) GetLevelDesc(UINT level, D3DSURFACE_DESC* out) noexcept override {
        return this->find(0, level) ? return_value(out, this->desc().surface_desc(level)) : D3DERR_INVALIDCALL;
    }

protected:
    HRESULT lock_level(UINT face, UINT level, D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept {
        const std::optional<Subresource> subresource = this->find(face, level);
        return subresource ? lock_rect(this->storage(), *subresource, locked, rect, flags) : D3DERR_INVALIDCALL;
    }
};

class Texture2D final : public ComSurfaceTexture<IDirect3DTexture9> {
public:
    using ComSurfaceTexture::ComSurfaceTexture;

    COM_METHOD(HRESULT) GetSurfaceLevel(UINT level, IDirect3DSurface9** surface) noexcept override {
        return get_level(0, level, surface);
    }
    COM_METHOD(HRESULT) LockRect(UINT level, D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept override {
        return lock_level(0, level, locked, rect, flags);
    }
    COM_METHOD(HRESULT) UnlockRect(UINT level) noexcept override {
        return unlock_level(0, level, ExtraUnlock::Succeeds);
    }
    COM_METHOD(HRESULT) AddDirtyRect(const RECT* rect) noexcept override { return add_dirty(0, rect); }

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == IID_IDirect3DTexture9 || is_base_interface(iid);
    }
};

class CubeTexture final : public ComSurfaceTexture<IDirect3DCubeTexture9> {
public:
    using ComSurfaceTexture::ComSurfaceTexture;

    COM_METHOD(HRESULT) GetCubeMapSurface(D3DCUBEMAP_FACES face, UINT level,
                                          IDirect3DSurface9** surface) noexcept override {
        return get_level(face, level, surface);
    }
    COM_METHOD(HRESULT) LockRect(D3DCUBEMAP_FACES face, UINT level, D3DLOCKED_RECT* locked, const RECT* rect,
                                 DWORD flags) noexcept override {
        return lock_level(face, level, locked, rect, flags);
    }
    COM_METHOD(HRESULT) UnlockRect(D3DCUBEMAP_FACES face, UINT level) noexcept override {
        return unlock_level(face, level,
                            core().rules.allows_extra_cube_unlock ? ExtraUnlock::Succeeds : ExtraUnlock::Fails);
    }
    COM_METHOD(HRESULT) AddDirtyRect(D3DCUBEMAP_FACES face, const RECT* rect) noexcept override {
        return add_dirty(face, rect);
    }

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == IID_IDirect3DCubeTexture9 || is_base_interface(iid);
    }
};

class VolumeTexture final : public ComTexture<IDirect3DVolumeTexture9, Volume> {
public:
    using ComTexture::ComTexture;

    COM_METHOD(HRESULT) GetLevelDesc(UINT level, D3DVOLUME_DESC* out) noexcept override {
        return find(0, level) ? return_value(out, desc().volume_desc(level)) : D3DERR_INVALIDCALL;
    }
    COM_METHOD(HRESULT) GetVolumeLevel(UINT level, IDirect3DVolume9** volume) noexcept override {
        return get_level(0, level, volume);
    }
    COM_METHOD(HRESULT) LockBox(UINT level, D3DLOCKED_BOX* locked, const D3DBOX* box, DWORD flags) noexcept override {
        const std::optional<Subresource> subresource = find(0, level);
        return subresource ? lock_box(storage(), *subresource, locked, box, flags) : D3DERR_INVALIDCALL;
    }
    COM_METHOD(HRESULT) UnlockBox(UINT level) noexcept override { return unlock_level(0, level, ExtraUnlock::Fails); }
    COM_METHOD(HRESULT) AddDirtyBox(const D3DBOX* box) noexcept override { return add_dirty(0, box); }

private:
    bool implements(REFIID iid) const noexcept override {
        return iid == IID_IDirect3DVolumeTexture9 || is_base_interface(iid);
    }
};

// BaseTexture::from() and BaseTexture::com() rely on the BaseTexture lying right behind the interface.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
template <class Texture>
constexpr bool has_expected_layout = offsetof(Texture, facade) ==
                                     sizeof(IDirect3DBaseTexture9) + offsetof(BaseTexture, facade);
static_assert(has_expected_layout<Texture2D> && has_expected_layout<CubeTexture> && has_expected_layout<VolumeTexture>);
#pragma GCC diagnostic pop

}  // namespace

Ref<BaseTexture> create_texture(std::shared_ptr<Storage> storage) {
    DeviceCore& core = storage->core();
    switch (storage->desc().type) {
    case D3DRTYPE_CUBETEXTURE: return new CubeTexture(core, std::move(storage));
    case D3DRTYPE_VOLUMETEXTURE: return new VolumeTexture(core, std::move(storage));
    default: return new Texture2D(core, std::move(storage));
    }
}

}  // namespace reglaze::d3d9
