#include "d3d8/resources/surfaces.h"

#include "d3d8/resources/descriptions.h"
#include "d3d8/resources/textures.h"

namespace reglaze::d3d8 {
namespace {

// Anything that is not part of a texture belongs to the device, even a swap chain's back buffer.
template <class Inner>
HRESULT get_container(Inner& inner, const d3d9::Object& object, REFIID iid, void** container) {
    IDirect3DBaseTexture9* texture = nullptr;
    if (FAILED(inner.GetContainer(IID_IDirect3DBaseTexture9, reinterpret_cast<void**>(&texture)))) {
        return device_of(object).QueryInterface(iid, container);
    }
    const HRESULT result = wrapper_of(*texture).QueryInterface(iid, container);
    texture->Release();
    return result;
}

}  // namespace

COM_METHOD(HRESULT) Surface::GetContainer(REFIID iid, void** container) noexcept {
    return get_container(inner(), object_, iid, container);
}

COM_METHOD(HRESULT) Surface::GetDesc(D3DSURFACE_DESC8* desc) noexcept {
    return describe<D3DSURFACE_DESC>(desc, [&](auto out) { return inner().GetDesc(out); });
}

COM_METHOD(HRESULT) Volume::GetContainer(REFIID iid, void** container) noexcept {
    return get_container(inner(), object_, iid, container);
}

COM_METHOD(HRESULT) Volume::GetDesc(D3DVOLUME_DESC8* desc) noexcept {
    return describe<D3DVOLUME_DESC>(desc, [&](auto out) { return inner().GetDesc(out); });
}

}  // namespace reglaze::d3d8
