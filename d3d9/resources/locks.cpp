#include "d3d9/resources/locks.h"

#include "d3d9/resources/storage.h"

namespace reglaze::d3d9 {
namespace {

bool is_free(const Storage& storage, Subresource subresource) {
    return storage.lockable() && !storage.locked(subresource) && !storage.has_device_context;
}

// Windows XP returns a pointer for any rectangle, and games rely on that, so the result may point outside the image.
void* address_of(std::byte* texels, const Storage& storage, uint8_t level, int64_t x, int64_t y, int64_t z) {
    const FormatInfo& format = storage.format();
    if (!format.has(trait::BytePitch)) {
        x = x / format.block_width * format.block_bytes;
        y /= format.block_height;
    }
    const ImageLayout& layout = storage.layout(level);
    const uint64_t offset = z * layout.slice_pitch + y * layout.reported_pitch + x;
    return reinterpret_cast<void*>(reinterpret_cast<uintptr_t>(texels) + static_cast<uintptr_t>(offset));
}

std::byte* lock(Storage& storage, Subresource subresource, const std::optional<gl::Box>& box, DWORD flags) {
    // If the returned pointer and pitch do not describe the box, the game may write anywhere in the level.
    const bool may_write_anywhere = !box || storage.format().has(trait::BytePitch | trait::Planar);
    return storage.lock({subresource, may_write_anywhere ? storage.desc().extent(subresource.level) : *box}, flags);
}

}  // namespace

HRESULT lock_rect(Storage& storage, Subresource subresource, D3DLOCKED_RECT* locked, const RECT* rect,
                  DWORD flags) noexcept {
    if (!locked) return D3DERR_INVALIDCALL;
    const auto guard = storage.core().lock.acquire();
    const ImageDesc& desc = storage.desc();
    const gl::Box extent = desc.extent(subresource.level);
    const std::optional<gl::Box> box = box_within(extent, rect);

    if (storage.core().rules.validates_lock_rect && desc.type != D3DRTYPE_TEXTURE) {
        *locked = {};
        if (!box) return D3DERR_INVALIDCALL;
    }
    const bool driver_checks = desc.pool == D3DPOOL_DEFAULT && storage.format().block_width > 1;
    if (driver_checks && !(box && is_whole_blocks(*box, extent, storage.format()))) return D3DERR_INVALIDCALL;
    if (!is_free(storage, subresource)) return D3DERR_INVALIDCALL;

    return catch_out_of_memory([&] {
        std::byte* texels = lock(storage, subresource, box, flags);
        locked->pBits = rect ? address_of(texels, storage, subresource.level, rect->left, rect->top, 0) : texels;
        locked->Pitch = static_cast<INT>(storage.layout(subresource.level).reported_pitch);
        return D3D_OK;
    });
}

HRESULT lock_box(Storage& storage, Subresource subresource, D3DLOCKED_BOX* locked, const D3DBOX* box,
                 DWORD flags) noexcept {
    if (!locked) return D3DERR_INVALIDCALL;
    const auto guard = storage.core().lock.acquire();
    *locked = {};
    const gl::Box extent = storage.desc().extent(subresource.level);
    const std::optional<gl::Box> part = box_within(extent, box);
    if (!part || !is_whole_blocks(*part, extent, storage.format()) || !is_free(storage, subresource))
        return D3DERR_INVALIDCALL;

    return catch_out_of_memory([&] {
        std::byte* texels = lock(storage, subresource, part, flags);
        const ImageLayout& layout = storage.layout(subresource.level);
        *locked = {static_cast<INT>(layout.reported_pitch), static_cast<INT>(layout.slice_pitch),
                   address_of(texels, storage, subresource.level, part->x, part->y, part->z)};
        return D3D_OK;
    });
}

HRESULT unlock(Storage& storage, Subresource subresource, ExtraUnlock extra) noexcept {
    const auto guard = storage.core().lock.acquire();
    if (storage.has_device_context) return D3D_OK;
    if (!storage.locked(subresource))
        return extra == ExtraUnlock::Succeeds && storage.lockable() ? D3D_OK : D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        storage.unlock(subresource);
        return D3D_OK;
    });
}

}  // namespace reglaze::d3d9
