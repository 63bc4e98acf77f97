// Tests single cases of misuse or unusual call order, each with the picture that it must give.
#include "tests/rendering/harness/scene.h"
#include "tests/rendering/harness/surfaces.h"

namespace reglaze::test {

TEST_CASE("A stage samples nothing once its cube texture is gone, whatever it held before", "[misuse]") {
    Scene9 scene;
    scene.pixel_shader("ps_1_1 \n tex t0 \n mov r0, t0").texture(0, red).draw(Quad{});
    ComPtr<IDirect3DCubeTexture9> cube;
    REQUIRE(scene->CreateCubeTexture(1, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, cube.put(), nullptr) == D3D_OK);
    scene->SetTexture(0, cube.get());
    scene.draw(Quad{});
    scene->SetTexture(0, nullptr);
    cube.reset();
    CHECK_THAT(scene.draw_quad().centre(), IsColor(black));
}

TEST_CASE("A draw that runs off the end of its indices does not disturb the next", "[misuse]") {
    Scene scene;
    const std::vector<D3DVECTOR> cover{{-1, -1, 0}, {-1, 3, 0}, {3, -1, 0}};
    scene.fvf(D3DFVF_XYZ).stream(0, scene.create_vertex_buffer(bytes_of(cover), D3DUSAGE_DYNAMIC), sizeof(D3DVECTOR));
    scene.indices(scene.create_index_buffer(bytes_of(std::vector<WORD>{0, 1, 2, 0})));
    scene.draw_indexed(D3DPT_TRIANGLELIST, 0, 3, 3, 1).draw_indexed(D3DPT_TRIANGLELIST, 0, 3, 0, 1);
    CHECK_THAT(scene.read().centre(), IsColor(white));
}

TEST_CASE("A read-back or a copy has every draw, even of a target that was sampled before and unbound since",
          "[drivers]") {
    constexpr UINT edge = 512;
    Scene9 scene;
    const Texture texture = scene.create_texture(target_texels(edge, edge));
    const Surface read = scene.surface_of(texture), other = scene.create_target(edge, edge);
    const Surface copy = scene.create_target(edge, edge);
    const bool copies = GENERATE(false, true);
    for (const Color& color : {red, green, blue}) {
        scene.target(other).texture(0, texture).draw(Quad{}).texture(0, Texture{});
        scene.target(read).draw({.diffuse = color});
        scene.target(other).draw(Quad{});
        if (copies) REQUIRE(scene->StretchRect(com(read), nullptr, com(copy), nullptr, D3DTEXF_NONE) == D3D_OK);
        CHECK(scene.read(copies ? copy : read).count(color) == edge * edge);
    }
}

}  // namespace reglaze::test
