#include "d3d9/resources/surface.h"

#include "d3d9/platform/gdi_surface.h"
#include "d3d9/resources/base_texture.h"
#include "d3d9/resources/locks.h"
#include "d3d9/resources/storage.h"

namespace reglaze::d3d9 {
namespace {

gl::Image prepared(Storage& storage, gl::Image (Storage::*prepare)(Subresource), Subresource subresource) noexcept {
    gl::Image image;
    if (storage.format().gl_format == gl::Format::None) return image;
    catch_out_of_memory([&] {
        image = (storage.*prepare)(subresource);
        return D3D_OK;
    });
    return image;
}

Ref<Surface> create_implicit(ResourceManager& resources, const D3DSURFACE_DESC& desc, DWORD usage, bool lockable,
                             IUnknown* container) {
    const ImageDesc image{.format = desc.Format,
                          .usage = usage,
                          .width = desc.Width,
                          .height = desc.Height,
                          .multisample = desc.MultiSampleType,
                          .quality = desc.MultiSampleQuality,
                          .lockable_target = lockable};
    return make_ref<Surface>(resources.core, std::make_shared<Storage>(resources, image), container);
}

}  // namespace

Surface::Surface(DeviceCore& core, std::shared_ptr<Storage> storage, IUnknown* container)
    : ComResource(core, D3DRTYPE_SURFACE, storage->desc().pool, storage->desc().usage),
      own_storage_(std::move(storage)),
      storage_(*own_storage_),
      container_(container ? container : &core.device),
      desc_(storage_.desc().surface_desc(0)),
      format_(storage_.format()) {}

Surface::Surface(BaseTexture& texture, Subresource subresource)
    : ComResource(texture.core(), D3DRTYPE_SURFACE, texture.pool(), texture.usage(), &texture),
      storage_(texture.storage()),
      texture_(&texture),
      container_(texture.com()),
      subresource_(subresource),
      desc_(storage_.desc().surface_desc(subresource.level)),
      format_(storage_.format()) {}

Surface::~Surface() = default;

bool Surface::implements(REFIID iid) const noexcept {
    return iid == IID_IDirect3DSurface9 || iid == IID_IDirect3DResource9;
}

bool Surface::locked() const { return storage_.locked(subresource_); }

gl::Image Surface::prepare_drawing() noexcept { return prepared(storage_, &Storage::prepare_drawing, subresource_); }

gl::Image Surface::prepare_reading() noexcept { return prepared(storage_, &Storage::prepare_reading, subresource_); }

void Surface::swap_storage(Surface& other) noexcept { storage_.swap_texels(other.storage_); }

COM_METHOD(HRESULT) Surface::GetContainer(REFIID iid, void** container) noexcept {
    if (!container) return D3DERR_INVALIDCALL;
    const auto guard = core().lock.acquire();
    *container = nullptr;
    return container_ ? container_->QueryInterface(iid, container) : E_NOINTERFACE;
}

COM_METHOD(HRESULT) Surface::GetDesc(D3DSURFACE_DESC* desc) noexcept { return return_value(desc, desc_); }

COM_METHOD(HRESULT) Surface::LockRect(D3DLOCKED_RECT* locked, const RECT* rect, DWORD flags) noexcept {
    return lock_rect(storage_, subresource_, locked, rect, flags);
}

COM_METHOD(HRESULT) Surface::UnlockRect() noexcept {
    const bool of_2d_texture = storage_.desc().type == D3DRTYPE_TEXTURE;
    return unlock(storage_, subresource_, of_2d_texture ? ExtraUnlock::Succeeds : ExtraUnlock::Fails);
}

COM_METHOD(HRESULT) Surface::GetDC(HDC* dc) noexcept {
    const auto guard = core().lock.acquire();
    if (!dc || !format_.has(trait::Gdi) || !storage_.lockable() || storage_.any_locked()) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        std::byte* texels = storage_.lock(whole(), 0);
        gdi_ = GdiSurface::create(desc_, texels, static_cast<UINT>(storage_.layout(subresource_.level).row_pitch));
        if (!gdi_) {
            storage_.unlock(subresource_);
            return D3DERR_INVALIDCALL;
        }
        storage_.has_device_context = true;
        *dc = gdi_->dc();
        return D3D_OK;
    });
}

COM_METHOD(HRESULT) Surface::ReleaseDC(HDC dc) noexcept {
    const auto guard = core().lock.acquire();
    if (!gdi_ || dc != gdi_->dc()) return D3DERR_INVALIDCALL;
    gdi_.reset();
    storage_.has_device_context = false;
    return unlock(storage_, subresource_, ExtraUnlock::Fails);
}

Ref<Surface> create_back_buffer(ResourceManager& resources, const D3DSURFACE_DESC& desc, bool lockable,
                                IUnknown* container) {
    return create_implicit(resources, desc, D3DUSAGE_RENDERTARGET, lockable, container);
}

Ref<Surface> create_auto_depth(ResourceManager& resources, const D3DSURFACE_DESC& desc) {
    return create_implicit(resources, desc, D3DUSAGE_DEPTHSTENCIL, false, nullptr);
}

}  // namespace reglaze::d3d9
