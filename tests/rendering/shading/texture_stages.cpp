// The fixed-function pixel pipeline, and the fog and alpha test that follow it.
#include <algorithm>
#include <cmath>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

// All are multiples of 1/255, so that they survive a D3DCOLOR.
constexpr Color texel{0.8f, 0.4f, 0.2f, 0.6f};
constexpr Color diffuse{0.2f, 0.6f, 1.0f, 0.4f};
constexpr Color factor{0.6f, 0.2f, 0.4f, 0.2f};
constexpr Color specular{0.4f, 0.0f, 0.2f, 1.0f};

float saturate(float value) { return std::clamp(value, 0.0f, 1.0f); }
float blend(float a, float b, float share_of_a) { return a * share_of_a + b * (1 - share_of_a); }

// The documentation's equation for one channel. ARG0 is the diffuse colour, ARG1 the texel and ARG2 the factor.
struct Equation {
    D3DTEXTUREOP op;
    float (*of)(float arg0, float arg1, float arg2);
    bool for_alpha = true;
};

const Equation equations[] = {
    {D3DTOP_SELECTARG1, [](float, float a, float) { return a; }},
    {D3DTOP_SELECTARG2, [](float, float, float b) { return b; }},
    {D3DTOP_MODULATE, [](float, float a, float b) { return a * b; }},
    {D3DTOP_MODULATE2X, [](float, float a, float b) { return 2 * a * b; }},
    {D3DTOP_MODULATE4X, [](float, float a, float b) { return 4 * a * b; }},
    {D3DTOP_ADD, [](float, float a, float b) { return a + b; }},
    {D3DTOP_ADDSIGNED, [](float, float a, float b) { return a + b - 0.5f; }},
    {D3DTOP_ADDSIGNED2X, [](float, float a, float b) { return 2 * (a + b - 0.5f); }},
    {D3DTOP_SUBTRACT, [](float, float a, float b) { return a - b; }},
    {D3DTOP_ADDSMOOTH, [](float, float a, float b) { return a + b - a * b; }},
    {D3DTOP_BLENDDIFFUSEALPHA, [](float, float a, float b) { return blend(a, b, diffuse.a); }},
    {D3DTOP_BLENDTEXTUREALPHA, [](float, float a, float b) { return blend(a, b, texel.a); }},
    {D3DTOP_BLENDFACTORALPHA, [](float, float a, float b) { return blend(a, b, factor.a); }},
    {D3DTOP_BLENDTEXTUREALPHAPM, [](float, float a, float b) { return a + b * (1 - texel.a); }},
    {D3DTOP_BLENDCURRENTALPHA, [](float, float a, float b) { return blend(a, b, diffuse.a); }},
    {D3DTOP_MODULATEALPHA_ADDCOLOR, [](float, float a, float b) { return a + texel.a * b; }, false},
    {D3DTOP_MODULATECOLOR_ADDALPHA, [](float, float a, float b) { return a * b + texel.a; }, false},
    {D3DTOP_MODULATEINVALPHA_ADDCOLOR, [](float, float a, float b) { return a + (1 - texel.a) * b; }, false},
    {D3DTOP_MODULATEINVCOLOR_ADDALPHA, [](float, float a, float b) { return (1 - a) * b + texel.a; }, false},
    {D3DTOP_MULTIPLYADD, [](float c, float a, float b) { return c + a * b; }},
    {D3DTOP_LERP, [](float c, float a, float b) { return blend(a, b, c); }},
};

Color shade(Scene& scene) { return scene.draw_quad({.diffuse = diffuse, .specular = specular}).centre(); }

Scene& select(Scene& scene, DWORD stage, DWORD argument) {
    return scene.color_op(stage, D3DTOP_SELECTARG1, argument).alpha_op(stage, D3DTOP_SELECTARG1, argument);
}

// Red rises with u and green with v.
Texels ramp() {
    constexpr UINT size = 256;
    std::vector<Color> colors;
    for (UINT y = 0; y < size; ++y) {
        for (UINT x = 0; x < size; ++x) colors.push_back({x / 255.0f, y / 255.0f, 1, 1});
    }
    return color_texels(size, size, colors);
}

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

TEST_CASE("each stage operation follows its equation", "[stages]") {
    Scene scene;
    scene.texture(0, texel).state(D3DRS_TEXTUREFACTOR, factor);
    scene.stage(0, D3DTSS_COLORARG0, D3DTA_DIFFUSE).stage(0, D3DTSS_ALPHAARG0, D3DTA_DIFFUSE);
    for (const Equation& equation : equations) {
        CAPTURE(equation.op);
        scene.color_op(0, equation.op, D3DTA_TEXTURE, D3DTA_TFACTOR);
        scene.alpha_op(0, equation.for_alpha ? equation.op : D3DTOP_SELECTARG1, D3DTA_TEXTURE, D3DTA_TFACTOR);
        const auto expected = [&](float Color::*channel) {
            return saturate(equation.of(diffuse.*channel, texel.*channel, factor.*channel));
        };
        CHECK_THAT(shade(scene), IsColor(expected(&Color::r), expected(&Color::g), expected(&Color::b),
                                         equation.for_alpha ? expected(&Color::a) : texel.a));
    }
}

TEST_CASE("each stage argument names its colour", "[stages]") {
    Scene scene;
    scene.texture(0, texel).state(D3DRS_TEXTUREFACTOR, factor);
    CHECK_THAT(shade(select(scene, 0, D3DTA_DIFFUSE)), IsColor(diffuse));
    CHECK_THAT(shade(select(scene, 0, D3DTA_CURRENT)), IsColor(diffuse));
    CHECK_THAT(shade(select(scene, 0, D3DTA_SPECULAR)), IsColor(specular));
    CHECK_THAT(shade(select(scene, 0, D3DTA_TFACTOR)), IsColor(factor));
    CHECK_THAT(shade(select(scene, 0, D3DTA_TEMP)), IsColor(0, 0, 0, 0));
    CHECK_THAT(shade(select(scene, 0, D3DTA_TEXTURE | D3DTA_COMPLEMENT)), IsColor(0.2f, 0.6f, 0.8f, 0.4f));
    CHECK_THAT(shade(select(scene, 0, D3DTA_TEXTURE | D3DTA_ALPHAREPLICATE)), IsColor(0.6f, 0.6f, 0.6f, 0.6f));
    CHECK_THAT(shade(select(scene, 0, D3DTA_TFACTOR | D3DTA_ALPHAREPLICATE | D3DTA_COMPLEMENT)),
               IsColor(0.8f, 0.8f, 0.8f, 0.8f));
}

TEST_CASE("each stage has a constant of its own", "[stages]") {
    Scene9 scene;
    select(scene, 0, D3DTA_CONSTANT).stage(0, D3DTSS_CONSTANT, texel).stage(1, D3DTSS_CONSTANT, factor);
    scene.color_op(1, D3DTOP_SUBTRACT, D3DTA_CURRENT, D3DTA_CONSTANT);
    CHECK_THAT(shade(scene), IsColor(0.2f, 0.2f, 0, texel.a));
    CHECK_THAT(shade(scene.stage(1, D3DTSS_CONSTANT, black)), IsColor(texel));
}

TEST_CASE("stages hand their results on", "[stages]") {
    Scene scene;
    scene.texture(0, texel).state(D3DRS_TEXTUREFACTOR, factor);
    SECTION("clamped") {
        scene.color_op(0, D3DTOP_ADD, D3DTA_TEXTURE, D3DTA_TEXTURE);
        scene.color_op(1, D3DTOP_SUBTRACT, D3DTA_CURRENT, D3DTA_TFACTOR);
        CHECK_THAT(shade(scene), IsColor(1 - 0.6f, 0.8f - 0.2f, 0));
    }
    SECTION("or aside, in the temporary register") {
        select(scene, 0, D3DTA_TEXTURE).stage(0, D3DTSS_RESULTARG, D3DTA_TEMP);
        scene.color_op(1, D3DTOP_MODULATE, D3DTA_CURRENT, D3DTA_TEMP).alpha_op(1, D3DTOP_SELECTARG1, D3DTA_CURRENT);
        CHECK_THAT(shade(scene), IsColor(0.16f, 0.24f, 0.2f, diffuse.a));
    }
    SECTION("until the first disabled one") {
        select(scene, 0, D3DTA_TEXTURE);
        CHECK_THAT(shade(select(scene, 2, D3DTA_TFACTOR)), IsColor(texel));
    }
    SECTION("through all eight") {
        select(scene, 0, D3DTA_TEMP);
        for (DWORD stage = 1; stage < 8; ++stage) {
            scene.texture(stage, Color{stage * 4 / 255.0f, 0, 0}).color_op(stage, D3DTOP_ADD);
        }
        CHECK_THAT(shade(scene), IsColor(28 * 4 / 255.0f, 0, 0));
    }
    SECTION("and the specular colour is added last") {
        scene.state(D3DRS_SPECULARENABLE, TRUE);
        CHECK_THAT(shade(select(scene, 0, D3DTA_TEXTURE)), IsColor(1, 0.4f, 0.4f, texel.a));
    }
}

TEST_CASE("a stage without a texture", "[stages]") {
    Scene scene;
    scene.state(D3DRS_TEXTUREFACTOR, factor);
    SECTION("ends the cascade if its colour needs one") {
        scene.color_op(0, D3DTOP_ADD, D3DTA_TFACTOR, D3DTA_TEXTURE);
        CHECK_THAT(shade(select(scene, 1, D3DTA_TFACTOR)), IsColor(diffuse));
    }
    SECTION("works if only an unused argument names one") {
        CHECK_THAT(shade(scene.color_op(0, D3DTOP_SELECTARG2, D3DTA_TEXTURE, D3DTA_TFACTOR)),
                   IsColor(0.6f, 0.2f, 0.4f));
    }
    SECTION("keeps the diffuse alpha if its alpha needs one") {
        scene.color_op(0, D3DTOP_SELECTARG1, D3DTA_TFACTOR).alpha_op(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE);
        CHECK_THAT(shade(scene), IsColor(0.6f, 0.2f, 0.4f, diffuse.a));
    }
}

TEST_CASE("a dot product of signed colours goes to all channels, whatever the alpha operation", "[stages]") {
    Scene scene;
    scene.texture(0, texel).state(D3DRS_TEXTUREFACTOR, factor);
    scene.color_op(0, D3DTOP_DOTPRODUCT3, D3DTA_TEXTURE, D3DTA_TFACTOR).alpha_op(0, D3DTOP_SELECTARG1, D3DTA_TEXTURE);
    const float dot = 0.6f * 0.2f + -0.2f * -0.6f + -0.6f * -0.2f;
    CHECK_THAT(shade(scene), IsColor(dot, dot, dot, dot));
}

TEST_CASE("premodulation multiplies the next stage's current colour by its texture, if it has one", "[stages]") {
    Scene scene;
    scene.color_op(0, D3DTOP_PREMODULATE, D3DTA_DIFFUSE).color_op(1, D3DTOP_SELECTARG1, D3DTA_CURRENT);
    CHECK_THAT(shade(scene), IsColor(0.2f, 0.6f, 1));
    CHECK_THAT(shade(scene.texture(1, texel)), IsColor(0.16f, 0.24f, 0.2f));
}

TEST_CASE("a bump stage moves the next stage's lookup by its own matrix", "[stages]") {
    Scene scene;
    const float du = 0.5f, dv = -0.25f;
    scene.texture(0, bump_texel(du, dv, 0.6f)).texture(1, ramp()).color_op(1, D3DTOP_SELECTARG1);
    scene.bump_matrix(0, 0.2f, 0.4f, -0.3f, 0.1f).bump_matrix(1, 1, 1, 1, 1).luminance(0, 0.5f, 0.2f);
    const Quad quad{.coordinates = {{{}, Vec4{0.3f, 0.5f, 0, 1}}}};
    const float u = 0.3f + 0.2f * du - 0.3f * dv, v = 0.5f + 0.4f * du + 0.1f * dv;

    CHECK_THAT(scene.color_op(0, D3DTOP_BUMPENVMAP).draw_quad(quad).centre(), IsColor(u, v, 1));
    scene.color_op(0, D3DTOP_BUMPENVMAPLUMINANCE);
    CHECK_THAT(scene.draw_quad(quad).centre(), IsColor(u / 2, v / 2, 0.5f));
    INFO("luminance never brightens");
    CHECK_THAT(scene.luminance(0, 3, 1).draw_quad(quad).centre(), IsColor(u, v, 1));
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
