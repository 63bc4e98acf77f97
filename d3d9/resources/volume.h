// Implements IDirect3DVolume9, which is one level of a volume texture.
#pragma once

#include "d3d9/resources/base_texture.h"
#include "d3d9/resources/image_desc.h"

namespace reglaze::d3d9 {

class Volume final : public ComPrivateData<IDirect3DVolume9> {
public:
    Volume(BaseTexture& texture, Subresource subresource);

    COM_METHOD(HRESULT) GetContainer(REFIID iid, void** container) noexcept override;
    COM_METHOD(HRESULT) GetDesc(D3DVOLUME_DESC* desc) noexcept override;
    COM_METHOD(HRESULT) LockBox(D3DLOCKED_BOX* locked, const D3DBOX* box, DWORD flags) noexcept override;
    COM_METHOD(HRESULT) UnlockBox() noexcept override;

private:
    bool implements(REFIID iid) const noexcept override { return iid == IID_IDirect3DVolume9; }

    BaseTexture& texture_;
    Subresource subresource_;
};

}  // namespace reglaze::d3d9
