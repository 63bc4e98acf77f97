// Tests fog, which follows either pixel pipeline.
#include <cmath>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

// Red things fade into blue fog, so that red shows the fog factor.
Scene& fog(Scene& scene, float start, float end, float density = 1) {
    scene.state(D3DRS_FOGENABLE, TRUE).state(D3DRS_FOGCOLOR, blue);
    return scene.state(D3DRS_FOGSTART, start).state(D3DRS_FOGEND, end).state(D3DRS_FOGDENSITY, density);
}

IsColor is_fogged(float clear_share) { return {clear_share, 0, 1 - clear_share, 1}; }

// w is the distance from the eye, and z is half of w.
D3DMATRIX perspective() {
    D3DMATRIX matrix = scaling(1, 1, 0.5f);
    matrix.m[2][3] = 1;
    matrix.m[3][3] = 0;
    return matrix;
}

struct ScreenVertex {
    float x, y, z, rhw;
    D3DCOLOR diffuse, specular;
};

Color draw_on_screen(Scene& scene, float z, float rhw, float specular_alpha) {
    const D3DCOLOR color = red.packed(), fog_factor = Color{0, 0, 0, specular_alpha}.packed();
    const std::vector<ScreenVertex> triangle{
        {0, 0, z, rhw, color, fog_factor}, {200, 0, z, rhw, color, fog_factor}, {0, 200, z, rhw, color, fog_factor}};
    return scene.fvf(D3DFVF_XYZRHW | D3DFVF_DIFFUSE | D3DFVF_SPECULAR)
        .draw(D3DPT_TRIANGLELIST, triangle)
        .read()
        .centre();
}

}  // namespace

TEST_CASE("fog follows its equation, per vertex or per pixel", "[fog]") {
    Scene scene;
    const D3DRENDERSTATETYPE mode = GENERATE(D3DRS_FOGVERTEXMODE, D3DRS_FOGTABLEMODE);
    scene.pixel_shader(GENERATE("", "ps_1_4 \n mov r0, v0"));
    fog(scene, 0.2f, 1, 1.5f).transform(D3DTS_PROJECTION, identity());
    const Quad quad{.z = 0.4f, .diffuse = red};
    CHECK_THAT(scene.state(mode, D3DFOG_LINEAR).draw_quad(quad).centre(), is_fogged(0.6f / 0.8f));
    CHECK_THAT(scene.state(mode, D3DFOG_EXP).draw_quad(quad).centre(), is_fogged(std::exp(-0.6f)));
    CHECK_THAT(scene.state(mode, D3DFOG_EXP2).draw_quad(quad).centre(), is_fogged(std::exp(-0.36f)));
}

TEST_CASE("where fog starts at its end, vertex fog covers everything and table fog is a step", "[fog]") {
    Scene scene;
    fog(scene, 0.5f, 0.5f).state(D3DRS_ZENABLE, FALSE).state(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR);
    CHECK_THAT(scene.draw_quad({.z = 0.1f, .diffuse = red}).centre(), is_fogged(0));
    scene.state(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
    CHECK_THAT(scene.draw_quad({.z = 0.49f, .diffuse = red}).centre(), is_fogged(1));
    CHECK_THAT(scene.draw_quad({.z = 0.51f, .diffuse = red}).centre(), is_fogged(0));
}

TEST_CASE("table fog measures w under a perspective projection and z under any other", "[fog]") {
    Scene scene;
    fog(scene, 0, 1).state(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR).state(D3DRS_ZENABLE, FALSE);
    scene.transform(D3DTS_PROJECTION, scaling(1, 1, 0.5f));
    CHECK_THAT(scene.draw_quad({.z = 0.8f, .diffuse = red}).centre(), is_fogged(0.6f));
    CHECK_THAT(draw_on_screen(scene, 0.3f, 4, 1), is_fogged(0.7f));
    scene.transform(D3DTS_PROJECTION, perspective());
    CHECK_THAT(scene.draw_quad({.z = 0.8f, .diffuse = red}).centre(), is_fogged(0.2f));
    CHECK_THAT(draw_on_screen(scene, 0.3f, 10, 1), is_fogged(0.9f));
}

TEST_CASE("vertex fog measures the distance from the eye at each vertex", "[fog]") {
    Scene scene;
    fog(scene, 0, 4).state(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR).transform(D3DTS_PROJECTION, scaling(0.5f, 0.5f, 0));
    Quad quad{.left = -2, .top = 2, .right = 2, .bottom = -2, .z = 1, .diffuse = red};
    SECTION("along z, also behind it") {
        quad.z = -1;
        CHECK_THAT(scene.draw_quad(quad).centre(), is_fogged(0.75f));
    }
    SECTION("and not between them, where a polygon passes the eye") {
        D3DMATRIX tilt = scaling(1, 1, 1);
        tilt.m[0][2] = 1;
        quad.z = 0;
        CHECK_THAT(scene.transform(D3DTS_WORLD, tilt).draw_quad(quad).centre(), is_fogged(0.5f));
    }
    SECTION("or in a straight line") {
        CHECK_THAT(scene.state(D3DRS_RANGEFOGENABLE, TRUE).draw_quad(quad).centre(), is_fogged(0.25f));
    }
}

TEST_CASE("the fog factor is the specular alpha where nothing computes one", "[fog]") {
    Scene scene;
    fog(scene, 0, 1);
    CHECK_THAT(scene.draw_quad({.diffuse = red, .specular = {0, 0, 0, 0.4f}}).centre(), is_fogged(0.4f));
    CHECK_THAT(draw_on_screen(scene.state(D3DRS_FOGVERTEXMODE, D3DFOG_LINEAR), 0.5f, 1, 0.8f), is_fogged(0.8f));
}

TEST_CASE("a vertex shader's oFog, or else its specular alpha, is the fog factor unless table fog is on", "[fog]") {
    Scene scene;
    const std::string plain = "vs_1_1 \n dcl_position v0 \n dcl_color v1 \n mov oPos, v0 \n mov oD0, v1 \n";
    fog(scene, 0, 1).state(D3DRS_FOGVERTEXMODE, D3DFOG_EXP).vertex_constant(0, {0.2f, 0.6f, 0, 0});
    CHECK_THAT(scene.vertex_shader(plain).draw_quad({.diffuse = red}).centre(), is_fogged(0));
    CHECK_THAT(scene.vertex_shader(plain + "mov oD1, c0.y").draw_quad({.diffuse = red}).centre(), is_fogged(0.6f));
    CHECK_THAT(scene.vertex_shader(plain + "mov oFog, c0.x").draw_quad({.diffuse = red}).centre(), is_fogged(0.2f));
    scene.state(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
    CHECK_THAT(scene.draw_quad({.z = 0.25f, .diffuse = red}).centre(), is_fogged(0.75f));
}

TEST_CASE("ps_3_0 gets no fog", "[fog]") {
    Scene9 scene;
    fog(scene, 0, 1).state(D3DRS_FOGTABLEMODE, D3DFOG_LINEAR);
    scene.vertex_shader("vs_3_0 \n dcl_position v0 \n dcl_position o0 \n mov o0, v0");
    scene.pixel_shader("ps_3_0 \n def c0, 1, 0, 0, 1 \n mov oC0, c0");
    CHECK_THAT(scene.draw_quad().centre(), is_fogged(1));
}
