// Tests the four-character codes with which games reach a vendor's extra features.
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

TEST_CASE("RESZ resolves the bound depth buffer into the texture on sampler 0", "[switches]") {
    Scene9 scene;
    REQUIRE(check_format(scene.device9(), D3DUSAGE_RENDERTARGET, D3DRTYPE_SURFACE, four_cc("RESZ")) == D3D_OK);
    const D3DMULTISAMPLE_TYPE samples = GENERATE(D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES);
    scene.target(scene.create_target(64, 64, D3DFMT_A8R8G8B8, samples),
                 scene.create_depth(64, 64, D3DFMT_D24S8, samples));
    scene.clear(black, 0.4f).texture(0, target_texels(64, 64, four_cc("INTZ"), D3DUSAGE_DEPTHSTENCIL));
    scene.state(D3DRS_POINTSIZE, 0x7FA05000).target(scene.back_buffer()).pixel_shader(show_texture);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.4f, 0.4f, 0.4f, 0.4f));
}

TEST_CASE("both vendors' switches turn alpha into coverage", "[switches]") {
    Scene9 scene({.multisample = D3DMULTISAMPLE_4_SAMPLES});
    REQUIRE(check_format(scene.device9(), 0, D3DRTYPE_SURFACE, four_cc("ATOC")) == D3D_OK);
    const Quad half_covering{.diffuse = {1, 1, 1, 0.5f}};
    D3DRENDERSTATETYPE state = D3DRS_POINTSIZE;
    D3DFORMAT on = four_cc("A2M1"), off = four_cc("A2M0");
    if (GENERATE(false, true)) {
        scene.state(D3DRS_ALPHATESTENABLE, TRUE);
        state = D3DRS_ADAPTIVETESS_Y;
        on = four_cc("ATOC");
        off = D3DFMT_UNKNOWN;
    }
    CHECK_THAT(scene.clear(black).state(state, on).draw_quad(half_covering).centre(),
               IsColor(0.5f, 0.5f, 0.5f).within(0.26f));
    CHECK_THAT(scene.clear(black).state(state, off).draw_quad(half_covering).centre(), IsColor(1, 1, 1));
}

TEST_CASE("NVDB tests the stored depth against its bounds exactly when it is offered", "[switches]") {
    Scene9 scene;
    const bool offered = check_format(scene.device9(), 0, D3DRTYPE_SURFACE, four_cc("NVDB")) == D3D_OK;
    scene.state(D3DRS_ADAPTIVETESS_X, four_cc("NVDB"))
        .state(D3DRS_ADAPTIVETESS_Z, 0.2f)
        .state(D3DRS_ADAPTIVETESS_W, 0.7f);
    CHECK_THAT(scene.draw_quad({.diffuse = red}).centre(), IsColor(offered ? background : red));
    CHECK_THAT(scene.state(D3DRS_ADAPTIVETESS_X, 0).draw_quad({.diffuse = green}).centre(), IsColor(green));
}

TEST_CASE("Fetch4 gathers four texels of a one-channel format, and leaves others alone", "[switches]") {
    Scene9 scene;
    scene.pixel_shader(show_texture).sampler(0, D3DSAMP_MIPMAPLODBIAS, four_cc("GET4"));
    const Quad on_first_texel{.coordinates = {Vec4{0.25f, 0.25f, 0, 1}}};
    scene.texture(0, texels<BYTE>(GENERATE(D3DFMT_L8, D3DFMT_A8), 2, 2, {0x33, 0x66, 0x99, 0xCC}));
    // The order is right, below, diagonal, and the texel itself.
    CHECK_THAT(scene.draw_quad(on_first_texel).centre(), IsColor(0.4f, 0.6f, 0.8f, 0.2f));
    scene.texture(0, texels<BYTE>(D3DFMT_A8, 2, 2, {0xCC, 0x99, 0x66, 0x33}));
    CHECK_THAT(scene.draw_quad(on_first_texel).centre(), IsColor(0.6f, 0.4f, 0.2f, 0.8f));
    scene.texture(0, color_texels(2, 2, {red, green, blue, white}));
    CHECK_THAT(scene.draw_quad(on_first_texel).centre(), IsColor(red));
}

TEST_CASE("the switches INST and COPM leave drawing as it is", "[switches]") {
    Scene9 scene;
    scene.state(D3DRS_POINTSIZE, 4.0f).state(D3DRS_POINTSIZE, four_cc("INST"));
    scene.state(D3DRS_ADAPTIVETESS_X, four_cc("COPM"));
    CHECK(scene.draw_quad().count(white) == 64 * 64);
    scene.clear().fvf(D3DFVF_XYZRHW).draw(D3DPT_POINTLIST, std::vector<Vec4>{{20.5f, 20.5f, 0, 1}});
    CHECK(scene.read().count(white) == 4 * 4);
}
