// Tests the stages from primitives to the target: rasterisation, depth, stencil, the alpha test, blending and clears.
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

struct ScreenVertex {
    float x, y, z, rhw;
    D3DCOLOR color;
};

Scene& draw_on_screen(Scene& scene, float left, float top, float right, float bottom, float z = 0.5f) {
    const D3DCOLOR c = green.packed();
    return scene.fvf(D3DFVF_XYZRHW | D3DFVF_DIFFUSE)
        .draw<ScreenVertex>(
            D3DPT_TRIANGLESTRIP,
            {{left, top, z, 1, c}, {right, top, z, 1, c}, {left, bottom, z, 1, c}, {right, bottom, z, 1, c}});
}

}  // namespace

TEST_CASE("pixel centres lie on whole coordinates, and the top and left edges own them", "[raster]") {
    Scene scene;
    Picture picture = draw_on_screen(scene, 10, 20, 13, 22).read();
    CHECK(picture.count(green) == 3 * 2);
    CHECK_THAT(picture.at(10, 20), IsColor(green));
    CHECK_THAT(picture.at(12, 21), IsColor(green));

    picture = draw_on_screen(scene.clear(), 10.02f, 20.02f, 11.02f, 21.02f).read();
    CHECK(picture.count(green) == 1);
    CHECK_THAT(picture.at(11, 21), IsColor(green));
}

TEST_CASE("with multisampling, pixels reach half their size to each side of those centres", "[raster]") {
    Scene9 scene;
    const Surface target = scene.create_target(64, 64, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES);
    draw_on_screen(scene, 0, 0, 1, 1);
    draw_on_screen(scene.target(target).clear(black), -8, -8, 10.5f, 20);
    REQUIRE(scene->StretchRect(com(target), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_NONE) == D3D_OK);
    const Picture picture = draw_on_screen(scene.target(scene.back_buffer()), 30, 30, 31, 31).read();
    CHECK_THAT(picture.at(0, 0), IsColor(green));
    CHECK_THAT(picture.at(5, 20), IsColor(0, 0.5f, 0));
    CHECK(picture.count(green) == 11 * 20 + 1);
}

TEST_CASE("culling removes the winding that it names", "[raster]") {
    Scene scene;
    const D3DCULL mode = GENERATE(D3DCULL_NONE, D3DCULL_CW, D3DCULL_CCW);
    scene.state(D3DRS_CULLMODE, mode)
        .draw({.right = 0, .diffuse = red})
        .draw({.left = 1, .right = 0, .diffuse = green});
    const Picture picture = scene.read();
    CHECK(picture.count(red) == (mode == D3DCULL_CW ? 0 : 32 * 64));
    CHECK(picture.count(green) == (mode == D3DCULL_CCW ? 0 : 32 * 64));
}

TEST_CASE("the viewport places, limits and maps the depth of draws and clears", "[raster]") {
    Scene scene;
    scene.clear(background, 0.5f).viewport({8, 16, 24, 4, 0.2f, 0.6f});
    CHECK(scene.draw_quad({.left = -3, .z = 0.7f, .diffuse = red}).count(red) == 24 * 4);
    CHECK(scene.clear(blue, 0.5f).draw_quad({.z = 0.8f, .diffuse = red}).count(blue) == 24 * 4);
    // A pretransformed depth is not mapped.
    CHECK(draw_on_screen(scene, 0, 0, 64, 64, 0.55f).read().count(green) == 0);
    CHECK(draw_on_screen(scene, 0, 0, 64, 64, 0.45f).read().count(green) == 24 * 4);
}

TEST_CASE("with ZENABLE off nothing is written to depth, and pretransformed depth is not clipped", "[depth]") {
    Scene scene;
    CHECK(draw_on_screen(scene, 0, 0, 64, 64, -0.5f).read().count(green) == 0);
    scene.state(D3DRS_ZENABLE, D3DZB_FALSE);
    CHECK(draw_on_screen(scene, 0, 0, 64, 64, -0.5f).read().count(green) == 64 * 64);
    CHECK_THAT(scene.state(D3DRS_ZENABLE, D3DZB_TRUE).draw_quad({.z = 0.9f, .diffuse = red}).centre(), IsColor(red));
}

TEST_CASE("depth bias is in units of the depth range, whatever the format", "[depth]") {
    Scene9 scene({.depth_format = GENERATE(D3DFMT_D16, D3DFMT_D24S8)});
    scene.clear(background, 0.6f).state(D3DRS_DEPTHBIAS, -0.05f);
    CHECK_THAT(scene.draw_quad({.z = 0.652f, .diffuse = red}).centre(), IsColor(background));
    CHECK_THAT(scene.draw_quad({.z = 0.648f, .diffuse = red}).centre(), IsColor(red));
}

TEST_CASE("each winding has its own stencil operations in two-sided mode", "[depth]") {
    Scene9 scene;
    scene.clear(background, 1, 5).state(D3DRS_CULLMODE, D3DCULL_NONE).state(D3DRS_STENCILENABLE, TRUE);
    scene.state(D3DRS_TWOSIDEDSTENCILMODE, TRUE)
        .state(D3DRS_STENCILPASS, D3DSTENCILOP_INCR)
        .state(D3DRS_CCW_STENCILPASS, D3DSTENCILOP_DECRSAT);
    scene.draw({.right = 0}).draw({.left = 1, .right = 0});
    scene.state(D3DRS_STENCILPASS, D3DSTENCILOP_KEEP).state(D3DRS_STENCILFUNC, D3DCMP_EQUAL);
    scene.state(D3DRS_STENCILREF, 6).draw({.diffuse = red}).state(D3DRS_STENCILREF, 0x104).draw({.diffuse = green});
    const Picture picture = scene.read();
    CHECK_THAT(picture.at(16, 32), IsColor(red));
    CHECK_THAT(picture.at(48, 32), IsColor(green));
}

TEST_CASE("the alpha test compares eight bits", "[alpha_test]") {
    Scene scene;
    scene.pixel_shader(GENERATE("", "ps_1_1 \n mov r0, v0")).state(D3DRS_ALPHATESTENABLE, TRUE);
    const Color color{1, 0, 0, 77 / 255.0f};
    // D3DCMPFUNC counts, from one, through the combinations of less, equal and greater.
    for (DWORD function = D3DCMP_NEVER; function <= D3DCMP_ALWAYS; ++function) {
        for (const DWORD outcome : {0, 1, 2}) {
            CAPTURE(function, outcome);
            scene.clear().state(D3DRS_ALPHAFUNC, function).state(D3DRS_ALPHAREF, 0x300 + 78 - outcome);
            const bool passes = (function - 1) >> outcome & 1;
            CHECK(scene.draw_quad({.diffuse = color}).count(color) == (passes ? 64 * 64 : 0));
        }
    }
}

TEST_CASE("blending follows its equation", "[blend]") {
    Scene scene;
    const auto [source, target, op, expected] = GENERATE(table<D3DBLEND, D3DBLEND, D3DBLENDOP, float>({
        {D3DBLEND_SRCALPHA, D3DBLEND_INVSRCALPHA, D3DBLENDOP_ADD, 0.6f * 0.2f + 0.4f * 0.8f},
        {D3DBLEND_BOTHINVSRCALPHA, D3DBLEND_ZERO, D3DBLENDOP_ADD, 0.6f * 0.8f + 0.4f * 0.2f},
        {D3DBLEND_DESTCOLOR, D3DBLEND_DESTALPHA, D3DBLENDOP_REVSUBTRACT, 0.4f * 0.8f - 0.6f * 0.4f},
        {D3DBLEND_SRCALPHASAT, D3DBLEND_INVSRCCOLOR, D3DBLENDOP_ADD, 0.6f * 0.2f + 0.4f * 0.4f},
        {D3DBLEND_ZERO, D3DBLEND_ZERO, D3DBLENDOP_MAX, 0.6f},
    }));
    scene.state(D3DRS_ALPHABLENDENABLE, TRUE)
        .state(D3DRS_SRCBLEND, source)
        .state(D3DRS_DESTBLEND, target)
        .state(D3DRS_BLENDOP, op);
    CHECK(scene.draw_quad({.diffuse = {0, 0.6f, 0, 0.2f}}).centre().g == Approx(expected).margin(0.008));
}

TEST_CASE("a target without alpha blends as if its alpha were 1", "[blend]") {
    Scene scene({.format = D3DFMT_X8R8G8B8});
    scene.clear({0, 0, 1, 0}).state(D3DRS_ALPHABLENDENABLE, TRUE);
    scene.state(D3DRS_SRCBLEND, D3DBLEND_DESTALPHA).state(D3DRS_DESTBLEND, D3DBLEND_INVDESTALPHA);
    CHECK_THAT(scene.draw_quad({.diffuse = red}).centre(), IsColor(1, 0, 0));
}

TEST_CASE("a clear keeps to the scissor rectangle and its own, and ignores write masks", "[clear]") {
    Scene9 scene;
    const RECT scissor{4, 4, 20, 20};
    scene->SetScissorRect(&scissor);
    scene.state(D3DRS_SCISSORTESTENABLE, TRUE).state(D3DRS_COLORWRITEENABLE, 0).draw({});
    scene.clear(D3DCLEAR_TARGET, {{-5, -5, 6, 7}, {18, 10, 900, 11}, {12, 12, 8, 8}}, red);
    CHECK(scene.read().count(red) == 2 * 3 + 2);

    scene->SetDepthStencilSurface(nullptr);
    CHECK(scene->Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0, 1, 0) == D3DERR_INVALIDCALL);
}

TEST_CASE("setting target 0 resets the viewport and scissor, even to the same surface", "[targets]") {
    Scene9 scene;
    const RECT small{1, 1, 2, 2};
    scene->SetScissorRect(&small);
    scene.viewport({1, 1, 1, 1, 0, 0}).state(D3DRS_SCISSORTESTENABLE, TRUE).target(scene.back_buffer());
    CHECK(scene.draw_quad({.diffuse = red}).count(red) == 64 * 64);
}

TEST_CASE("each target has its own output and write mask, and one with no output is left alone", "[targets]") {
    Scene9 scene;
    const std::array<Surface, 2> others{scene.create_target(64, 64), scene.create_target(64, 64)};
    for (DWORD index = 0; index < 2; ++index) scene->SetRenderTarget(index + 1, com(others[index]));
    scene.clear(blue).pixel_shader("ps_2_0 \n def c0, 1, 0, 0, 1 \n def c1, 1, 1, 0, 1 \n mov oC0, c0 \n mov oC1, c1");
    scene.state(D3DRS_COLORWRITEENABLE1, D3DCOLORWRITEENABLE_GREEN);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(red));
    CHECK_THAT(scene.read(others[0]).centre(), IsColor(cyan));
    CHECK_THAT(scene.read(others[1]).centre(), IsColor(blue));
}

TEST_CASE("a NULL target, or an unwritten one of one pixel, does not limit drawing into depth", "[targets]") {
    Scene9 scene;
    const Surface depth = scene.depth_buffer();
    scene.target(scene.create_target(1, 1, GENERATE(D3DFMT_A8R8G8B8, four_cc("NULL"))), depth)
        .viewport({0, 0, 64, 64, 0, 1});
    scene.state(D3DRS_COLORWRITEENABLE, 0).draw({.right = 0, .z = 0.1f});
    scene.target(scene.back_buffer(), depth).state(D3DRS_COLORWRITEENABLE, 15);
    CHECK(scene.draw_quad({.diffuse = red}).count(red) == 32 * 64);
}

TEST_CASE("a draw that samples its own target sees the draws before it", "[targets]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(target_texels(1, 1));
    scene.target(scene.surface_of(texture)).clear(black).texture(0, texture).color_op(0, D3DTOP_ADD);
    for (int n = 0; n < 4; ++n) scene.draw({.left = -2, .top = 2, .diffuse = {0.2f, 0, 0}});
    CHECK_THAT(scene.read().centre(), IsColor(0.8f, 0, 0));
}

TEST_CASE("a draw that samples its own target does not see its own pixels", "[targets]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(target_texels(64, 64));
    scene.target(scene.surface_of(texture)).clear(blue).draw({.bottom = 0, .diffuse = red});
    const Picture flipped =
        scene.texture(0, texture).state(D3DRS_CULLMODE, D3DCULL_NONE).draw_quad({.top = -1, .bottom = 1});
    CHECK_THAT(flipped.at(32, 8), IsColor(blue));
    CHECK_THAT(flipped.at(32, 56), IsColor(red));
}
