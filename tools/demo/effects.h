// Holds the demo's shaders, which are vs_1_1 and ps_1_1 as on a graphics card of 2001.
#pragma once

#include <d3d9.h>

#include "d3d9/com/com_ptr.h"

namespace reglaze::demo {

// These are the vertex shaders' constants.
enum Constant : UINT {
    ViewProjection = 0,  // This takes four rows.
    Orientation = 4,     // These four rows for m3x4 rotate and scale. The last is zero.
    Origin = 8,          // Its w is 1.
    Eye = 9,
    Light = 10,
    WaveDrift = 11,
    HalfTexel = 12,  // This is half a texel of the reflection.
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

    Effect sky;    // Stage 0 is the sky.
    Effect metal;  // Stage 0 is a normal map, stage 3 is the sky, and pixel constant 0 is the tint.
    Effect stone;  // Stage 0 is a normal map, stage 2 is the lighting table, and stage 3 is the sky.
    Effect water;  // Stages 0 and 2 are the waves, and stages 1 and 3 are the reflection.
};

}  // namespace reglaze::demo
