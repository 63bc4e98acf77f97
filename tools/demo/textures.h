// Generates all the textures at start-up.
#pragma once

#include <d3d9.h>

#include "d3d9/com/com_ptr.h"

namespace reglaze::demo {

struct Textures {
    explicit Textures(IDirect3DDevice9& device);

    ComPtr<IDirect3DCubeTexture9> sky;
    // This X8L8V8U8 texture holds the slope of the waves and how much they reflect.
    ComPtr<IDirect3DTexture9> waves;
    // These are normal maps, with the surface's lightness in alpha.
    ComPtr<IDirect3DTexture9> hammered_metal, fluted_marble, rock;
    // This table holds the diffuse colour, and the highlight in alpha, for N.L across and N.H down, each from -1 to 1.
    ComPtr<IDirect3DTexture9> lighting;
};

}  // namespace reglaze::demo
