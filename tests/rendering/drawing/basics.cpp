// Tests the shortest path from a call to a pixel, by each of its routes.
#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

std::vector<ColorVertex> cover(const Color& color) {
    std::vector<ColorVertex> vertices;
    for (const auto [x, y, z] : covering_triangle()) vertices.push_back({x, y, z, color.packed()});
    return vertices;
}

std::vector<ColorVertex> red_then_green() {
    std::vector<ColorVertex> vertices = cover(red);
    for (const ColorVertex& vertex : cover(green)) vertices.push_back(vertex);
    return vertices;
}

}  // namespace

TEST_CASE("Clear fills the whole target", "[basics]") {
    Scene scene;
    CHECK(scene.clear(yellow).read().count(yellow) == 64 * 64);
}

TEST_CASE("clip space has y upwards and the picture has it downwards", "[basics]") {
    Scene scene;
    const Picture picture = scene.draw_quad({.right = 0, .bottom = 0, .diffuse = red});
    CHECK_THAT(picture.at(31, 31), IsColor(red));
    CHECK(picture.count(red) == 32 * 32);
    CHECK(picture.count(background) == 3 * 32 * 32);
}

TEST_CASE("each of the four draw calls reads the vertices that it names", "[basics]") {
    Scene scene;
    const std::vector<ColorVertex> vertices = red_then_green();
    const std::vector<WORD> indices{0, 1, 2, 3, 4, 5};
    scene.fvf(ColorVertex::fvf).stream(0, scene.create_vertex_buffer(bytes_of(vertices)), sizeof(ColorVertex));
    const IndexBuffer index_buffer = scene.create_index_buffer(bytes_of(indices));

    SECTION("DrawPrimitive") { scene.draw_primitive(D3DPT_TRIANGLELIST, 3, 1); }
    SECTION("DrawIndexedPrimitive") { scene.indices(index_buffer).draw_indexed(D3DPT_TRIANGLELIST, 3, 3, 3, 1); }
    SECTION("a base vertex") { scene.indices(index_buffer, 3).draw_indexed(D3DPT_TRIANGLELIST, 0, 3, 0, 1); }
    SECTION("DrawPrimitiveUP") { scene.draw(D3DPT_TRIANGLELIST, cover(green)); }
    SECTION("DrawIndexedPrimitiveUP") {
        scene.draw_indexed_up(D3DPT_TRIANGLELIST, 3, 3, 1, &indices[3], D3DFMT_INDEX16, vertices.data(),
                              sizeof(ColorVertex));
    }
    CHECK_THAT(scene.read().centre(), IsColor(green));
}

TEST_CASE("the first row of a texture is its top", "[basics]") {
    Scene scene;
    const Picture picture = scene.texture(0, color_texels(2, 2, {red, green, blue, white})).draw_quad();
    CHECK_THAT(picture.at(48, 16), IsColor(green));
    CHECK_THAT(picture.at(16, 48), IsColor(blue));
}

TEST_CASE("a texture that was drawn into can be sampled", "[basics]") {
    Scene scene;
    const Texture texture = scene.create_texture(target_texels(8, 8));
    scene.target(scene.surface_of(texture)).clear(blue).draw({.bottom = 0, .diffuse = red});
    const Picture picture = scene.target(scene.back_buffer()).texture(0, texture).draw_quad();
    CHECK_THAT(picture.at(32, 16), IsColor(red));
    CHECK_THAT(picture.at(32, 48), IsColor(blue));
}

TEST_CASE("shaders read their inputs and constants", "[basics]") {
    Scene scene;
    scene.vertex_shader("vs_1_1 \n dcl_position v0 \n dcl_color v1 \n mov oPos, v0 \n mul oD0, v1, c2");
    scene.pixel_shader("ps_1_1 \n add r0, v0, c1");
    scene.vertex_constant(2, {0.5f, 1, 1, 0.25f}).pixel_constant(1, {0, 0, 0.75f, 0});
    CHECK_THAT(scene.draw_quad({.diffuse = yellow}).centre(), IsColor(0.5f, 1, 0.75f, 0.25f));
}

TEST_CASE("a recorded state takes effect when its block is applied", "[basics]") {
    Scene scene;
    scene.color_op(0, D3DTOP_SELECTARG1, D3DTA_TFACTOR).state(D3DRS_TEXTUREFACTOR, red);
    const StateBlock block = scene.begin_state_block().state(D3DRS_TEXTUREFACTOR, green).end_state_block();
    CHECK_THAT(scene.draw_quad().centre(), IsColor(red));
    CHECK_THAT(scene.apply(block).draw_quad().centre(), IsColor(green));
}
