// The shaders: vs_1_1 and ps_1_1, as on a graphics card of 2001.
#pragma once

#include <d3d9.h>

#include "d3d9/com/com_ptr.h"

namespace reglaze::demo {

// The vertex shaders' constants.
enum Constant : UINT {
    ViewProjection = 0,  // four rows
    Orientation = 4,     // four rows for m3x4, which rotate and scale; the last is zero
    Origin = 8,          // w is 1
    Eye = 9,
    Light = 10,
    WaveDrift = 11,
    HalfTexel = 12,  // of the reflection
};

class Effect {
public:
    Effect(IDirect3DDevice9& device, const char* vertex_text, const char* pixel_text);

    void use(IDirect3DDevice9& device) const;

private:
    ComPtr<IDirect3DVertexShader9> vertex_shader_;
    ComPtr<IDirect3DPixelShader9> pixel_shader_;
};

struct Effects {
    explicit Effects(IDirect3DDevice9& device);

    Effect sky;    // stage 0: the sky
    Effect metal;  // 0: a normal map, 3: the sky; pixel constant 0: the tint
    Effect stone;  // 0: a normal map, 2: the lighting table, 3: the sky
    Effect water;  // 0 and 2: the waves, 1 and 3: the reflection
};

}  // namespace reglaze::demo
