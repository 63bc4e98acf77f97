// Tests the fixed-function pixel pipeline.
#include <algorithm>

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
