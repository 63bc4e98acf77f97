#include "d3d8/resources/textures.h"

#include "d3d9/resources/base_texture.h"

namespace reglaze::d3d8 {

IDirect3DBaseTexture8& wrapper_of(IDirect3DBaseTexture9& texture) {
    const d3d9::BaseTexture& inner = *d3d9::BaseTexture::from(&texture);
    switch (inner.type()) {
    case D3DRTYPE_CUBETEXTURE: return static_cast<CubeTexture&>(*inner.facade);
    case D3DRTYPE_VOLUMETEXTURE: return static_cast<VolumeTexture&>(*inner.facade);
    default: return static_cast<Texture&>(*inner.facade);
    }
}

}  // namespace reglaze::d3d8
