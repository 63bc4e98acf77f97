#include "d3d9/resources/volume.h"

#include "d3d9/resources/locks.h"
#include "d3d9/resources/storage.h"

namespace reglaze::d3d9 {

Volume::Volume(BaseTexture& texture, Subresource subresource)
    : ComPrivateData(texture.core(), D3DRTYPE_VOLUME, texture.pool(), texture.usage(), &texture),
      texture_(texture),
      subresource_(subresource) {}

COM_METHOD(HRESULT) Volume::GetContainer(REFIID iid, void** container) noexcept {
    return container ? texture_.com()->QueryInterface(iid, container) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Volume::GetDesc(D3DVOLUME_DESC* desc) noexcept {
    return return_value(desc, texture_.storage().desc().volume_desc(subresource_.level));
}

COM_METHOD(HRESULT) Volume::LockBox(D3DLOCKED_BOX* locked, const D3DBOX* box, DWORD flags) noexcept {
    return lock_box(texture_.storage(), subresource_, locked, box, flags);
}

COM_METHOD(HRESULT) Volume::UnlockBox() noexcept {
    return unlock(texture_.storage(), subresource_, ExtraUnlock::Fails);
}

}  // namespace reglaze::d3d9
