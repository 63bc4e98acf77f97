// Implements the rules of LockRect and LockBox, for textures and for their surfaces and volumes alike.
#pragma once

#include "d3d9/resources/image_desc.h"

namespace reglaze::d3d9 {

class Storage;

HRESULT lock_rect(Storage& storage, Subresource subresource, D3DLOCKED_RECT* locked, const RECT* rect,
                  DWORD flags) noexcept;
HRESULT lock_box(Storage& storage, Subresource subresource, D3DLOCKED_BOX* locked, const D3DBOX* box,
                 DWORD flags) noexcept;

// Chooses the result of unlocking a lockable resource that is not locked.
enum class ExtraUnlock : bool { Fails, Succeeds };
HRESULT unlock(Storage& storage, Subresource subresource, ExtraUnlock extra) noexcept;

}  // namespace reglaze::d3d9
