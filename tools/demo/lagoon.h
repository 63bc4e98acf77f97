// Draws the demo's scene, a golden knot among ruined columns in the sea at sunset.
#pragma once

#include "tools/demo/effects.h"
#include "tools/demo/meshes.h"
#include "tools/demo/textures.h"

namespace reglaze::demo {

class Lagoon {
public:
    Lagoon(IDirect3DDevice9& device, UINT width, UINT height);

    void draw(float seconds);

private:
    // An object is rotated by `roll` about z, and then by `yaw` about y.
    struct Placement {
        Vec3 origin, scale;
        float yaw = 0, roll = 0;
    };
    enum class View { Direct, Mirrored };

    void set_camera(float seconds, View view);
    void draw(const Mesh& mesh, const Placement& placement);
    void draw_reflection(float seconds);
    void draw_stone();
    void draw_metal(float seconds);
    void draw_water(float seconds);
    void draw_sky();
    void bind(DWORD stage, IDirect3DBaseTexture9* texture, D3DTEXTUREADDRESS address);
    void set(Constant constant, Vec4 value);

    IDirect3DDevice9& device_;
    UINT width_, height_;
    Vec3 eye_;
    Textures textures_;
    Meshes meshes_;
    Effects effects_;
    ComPtr<IDirect3DTexture9> reflection_;
    ComPtr<IDirect3DSurface9> reflection_depth_;
};

}  // namespace reglaze::demo
