// Draws one tile of a target for each of many states, in such a way that each needs programs of its own.
#pragma once

#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

class UnseenStates {
public:
    static constexpr UINT tile = 16, columns = 20, rows = 10;
    static constexpr SceneOptions scene_options{
        .width = tile * columns, .height = tile * rows, .depth_format = D3DFMT_D32F_LOCKABLE, .fresh = true};

    // Sets the textures, lights and matrices that all the states use.
    explicit UnseenStates(Scene9& scene);
    void create_shaders();

    // Each number has its own tile, and always gives the same state.
    void draw_fixed_function(unsigned number);
    void draw_with_shaders(unsigned number);

private:
    void draw_tile(unsigned number, DWORD position, DWORD other_elements);

    Scene9& scene_;
    Texture flat_, cube_;
    ComPtr<IDirect3DVertexShader9> vertex_shader_;
    ComPtr<IDirect3DPixelShader9> pixel_shader_;
};

}  // namespace reglaze::test
