#include "d3d9/com/object.h"

namespace reglaze::d3d9 {

ULONG Object::add_public() noexcept {
    if (counted_ != this) return counted_->add_public();
    const auto guard = core_.lock.acquire();
    const ULONG count = ++public_count_;
    if (count == 1) {
        core_.device.AddRef();
        add_private();
        core_.reset_blockers += blocks_reset_;
    }
    return count;
}

ULONG Object::release_public() noexcept {
    if (counted_ != this) return counted_->release_public();
    IDirect3DDevice9Ex& device = core_.device;
    {
        const auto guard = core_.lock.acquire();
        if (public_count_ == 0) return 0;  // Games release too often when the device keeps an object alive.
        if (const ULONG count = --public_count_) return count;
        core_.reset_blockers -= blocks_reset_;
        release_private();
    }
    // This may destroy the device, and the lock with it.
    device.Release();
    return 0;
}

}  // namespace reglaze::d3d9
