// Tests texture addressing, and the other corners of ps_1_0 to ps_1_4.
#include <algorithm>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

// This texture shows where it is sampled. Red is u, green is v and, in a volume, blue is w. Alpha is 0.8.
Scene& bind_ramp(Scene& scene, DWORD stage, UINT depth = 1) {
    // With linear filtering two texels give a ramp between their centres; more of them widen that to almost all of it.
    constexpr UINT size = 8;
    const auto centre = [](UINT index) { return (static_cast<float>(index) + 0.5f) / size; };
    std::vector<Color> colors;
    for (UINT i = 0; i < size * size * depth; ++i) {
        colors.push_back({centre(i % size), centre(i / size % size), depth == 1 ? 1 : centre(i / size / size), 0.8f});
    }
    scene.texture(stage, depth == 1 ? color_texels(size, size, colors) : volume_texels(size, size, depth, colors));
    return scene.sampler(stage, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR).sampler(stage, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
}

Scene& bind_volume_ramp(Scene& scene, DWORD stage) { return bind_ramp(scene, stage, 8); }

// +x is red, -x cyan, +y green, -y magenta, +z blue and -z yellow.
Texels cube() { return cube_texels(1, {red, cyan, green, magenta, blue, yellow}); }

// `sets` are the coordinates of stages 1 and up.
Color shade(Scene& scene, const std::vector<Vec4>& sets = {}) {
    Quad quad;
    std::copy(sets.begin(), sets.end(), quad.coordinates.begin() + 1);
    return scene.draw_quad(quad).centre();
}

constexpr Color normal{0.2f, 0.4f, 0.8f, 0.6f};
constexpr Vec4 first_row{0.5f, 0.25f, 0.125f, 9}, second_row{1, -0.5f, 0.75f, 9}, third_row{0, 1, 0.5f, 9};
constexpr float first_dot = 0.3f, second_dot = 0.6f, third_dot = 0.8f;

constexpr std::string_view two_pads = "ps_1_3 \n tex t0 \n texm3x3pad t1, t0 \n texm3x3pad t2, t0 \n";

// Brackets the depth that `draw` writes between two quads.
template <class Draw>
void check_depth(Scene& scene, float expected, Draw draw) {
    scene.state(D3DRS_ZFUNC, D3DCMP_ALWAYS).state(D3DRS_ZWRITEENABLE, TRUE);
    draw();
    scene.pixel_shader("").texture(0, Texture{}).state(D3DRS_ZFUNC, D3DCMP_LESSEQUAL).state(D3DRS_ZWRITEENABLE, FALSE);
    scene.draw({.z = std::max(expected - 0.01f, 0.0f), .diffuse = green});
    CHECK_THAT(scene.draw_quad({.z = expected + 0.01f, .diffuse = red}).centre(), IsColor(green));
}

}  // namespace

TEST_CASE("a flat bump map moves nothing, however large the matrix", "[ps_1_x]") {
    Scene scene;
    bind_ramp(scene, 1).texture(0, bump_texel(0, 0)).bump_matrix(1, 50, 0, 0, 50);
    scene.pixel_shader("ps_1_1 \n tex t0 \n texbem t1, t0 \n mov r0, t1");
    CHECK_THAT(shade(scene, {{0.3f, 0.2f, 0, 1}}), IsColor(0.3f, 0.2f, 1, 0.8f));
}

TEST_CASE("texbem moves the lookup by the matrix of the stage that it samples", "[ps_1_x]") {
    Scene scene;
    const float du = -0.5f, dv = 0.25f;
    bind_ramp(scene, 2).texture(0, bump_texel(du, dv, 0.4f));
    scene.bump_matrix(0, 1, 1, 1, 1).bump_matrix(2, 0.2f, -0.4f, 0.8f, 0.4f).luminance(2, 1.5f, -0.1f);
    const float u = 0.3f + 0.2f * du + 0.8f * dv, v = 0.2f - 0.4f * du + 0.4f * dv;
    scene.pixel_shader("ps_1_1 \n tex t0 \n texbem t2, t0 \n mov r0, t2");
    CHECK_THAT(shade(scene, {{}, {0.3f, 0.2f, 0, 1}}), IsColor(u, v, 1, 0.8f));

    SECTION("after the projection") {
        scene.stage(2, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT4 | D3DTTFF_PROJECTED);
        CHECK_THAT(shade(scene, {{}, {1.2f, 0.8f, 0, 4}}), IsColor(u, v, 1, 0.8f));
    }
    SECTION("and texbeml scales all four channels by blue * scale + offset") {
        scene.pixel_shader("ps_1_1 \n tex t0 \n texbeml t2, t0 \n mov r0, t2");
        CHECK_THAT(shade(scene, {{}, {0.3f, 0.2f, 0, 1}}), IsColor(u / 2, v / 2, 0.5f, 0.4f));
    }
    SECTION("as bem does") {
        scene.pixel_shader(
            "ps_1_4 \n texld r0, t0 \n texcrd r1.xyz, t2 \n mov r2, r0 \n bem r2.xy, r1, r0 \n phase \n"
            "texld r2, r2 \n mov r0, r2");
        CHECK_THAT(shade(scene, {{}, {0.3f, 0.2f, 0, 1}}), IsColor(u, v, 1, 0.8f));
    }
    SECTION("with whatever matrix is set at the draw") {
        CHECK_THAT(shade(scene.bump_matrix(2, 0, 0, 0, 0), {{}, {0.3f, 0.2f, 0, 1}}), IsColor(0.3f, 0.2f, 1, 0.8f));
    }
}

TEST_CASE("texm3x2tex samples at two dot products and ignores the pad's texture", "[ps_1_x]") {
    Scene scene;
    bind_ramp(scene, 2).texture(0, normal).texture(1, red);
    scene.pixel_shader("ps_1_1 \n tex t0 \n texm3x2pad t1, t0 \n texm3x2tex t2, t0 \n mov r0, t2");
    CHECK_THAT(shade(scene, {first_row, second_row}), IsColor(first_dot, second_dot, 1));
    scene.pixel_shader("ps_1_1 \n tex t0 \n texm3x2pad t1, t0_bx2 \n texm3x2tex t2, t0_bx2 \n mov r0, t2");
    CHECK_THAT(shade(scene, {{-0.5f, 0, 0, 1}, {0, -0.5f, 1, 1}}), IsColor(0.3f, 0.1f + 0.6f, 1));
}

TEST_CASE("texm3x3tex samples a volume or a cube, whichever is bound", "[ps_1_x]") {
    Scene scene;
    scene.texture(0, normal).pixel_shader(std::string(two_pads) + "texm3x3tex t3, t0 \n mov r0, t3");
    CHECK_THAT(shade(bind_volume_ramp(scene, 3), {first_row, second_row, third_row}),
               IsColor(first_dot, second_dot, third_dot));
    scene.texture(3, cube()).sampler(3, D3DSAMP_MAGFILTER, D3DTEXF_POINT);
    CHECK_THAT(shade(scene, {first_row, second_row, third_row}), IsColor(blue));
    CHECK_THAT(shade(scene, {first_row, {0, 0, -2, 1}, third_row}), IsColor(magenta));
}

TEST_CASE("texm3x3, texdp3 and texdp3tex take dot products with the coordinates", "[ps_1_x]") {
    Scene scene;
    bind_ramp(scene, 1).sampler(1, D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP).texture(0, normal);
    scene.pixel_shader(std::string(two_pads) + "texm3x3 t3, t0 \n mov r0, t3");
    CHECK_THAT(shade(scene, {first_row, second_row, third_row}), IsColor(first_dot, second_dot, third_dot, 1));
    scene.pixel_shader("ps_1_2 \n tex t0 \n texdp3 t1, t0 \n mov r0, t1");
    CHECK_THAT(shade(scene, {second_row}), IsColor(second_dot, second_dot, second_dot, second_dot));
    scene.pixel_shader("ps_1_2 \n tex t0 \n texdp3tex t1, t0 \n mov r0, t1");
    CHECK_THAT(shade(scene, {second_row}), IsColor(second_dot, 1 / 16.0f, 1));
}

TEST_CASE("texm3x3spec and texm3x3vspec reflect the eye about a normal of any length", "[ps_1_x]") {
    Scene scene;
    bind_volume_ramp(scene, 3).texture(0, red);
    // N is (0, 3, 4) and E is (-0.3, 0.5, 0.25), so that 2 (N . E) / (N . N) is 0.2.
    const IsColor reflection(0.3f, 0.6f - 0.5f, 0.8f - 0.25f);
    SECTION("from a constant") {
        scene.pixel_shader(std::string(two_pads) + "texm3x3spec t3, t0, c2 \n mov r0, t3");
        scene.pixel_constant(2, {-0.3f, 0.5f, 0.25f, 0});
        CHECK_THAT(shade(scene, {{0, 1, 1, 1}, {3, 1, 1, 1}, {4, 1, 1, 1}}), reflection);
    }
    SECTION("from the w of the three stages") {
        scene.pixel_shader(std::string(two_pads) + "texm3x3vspec t3, t0 \n mov r0, t3");
        CHECK_THAT(shade(scene, {{0, 1, 1, -0.3f}, {3, 1, 1, 0.5f}, {4, 1, 1, 0.25f}}), reflection);
    }
}

TEST_CASE("texreg2ar, texreg2gb and texreg2rgb use a colour as coordinates", "[ps_1_x]") {
    Scene scene;
    bind_ramp(scene, 1).texture(0, normal);
    CHECK_THAT(shade(scene.pixel_shader("ps_1_1 \n tex t0 \n texreg2ar t1, t0 \n mov r0, t1")), IsColor(0.6f, 0.2f, 1));
    CHECK_THAT(shade(scene.pixel_shader("ps_1_2 \n tex t0 \n texreg2gb t1, t0 \n mov r0, t1")), IsColor(0.4f, 0.8f, 1));
    bind_volume_ramp(scene, 1).pixel_shader("ps_1_2 \n tex t0 \n texreg2rgb t1, t0 \n mov r0, t1");
    CHECK_THAT(shade(scene), IsColor(0.2f, 0.4f, 0.8f));
}

TEST_CASE("texm3x2depth and texdepth write a quotient as depth", "[ps_1_x]") {
    Scene scene;
    SECTION("texm3x2depth") {
        scene.texture(0, normal).pixel_shader(
            "ps_1_3 \n tex t0 \n texm3x2pad t1, t0 \n texm3x2depth t2, t0 \n mov r0, t0");
        check_depth(scene, first_dot / third_dot, [&] { shade(scene, {first_row, third_row}); });
    }
    SECTION("texdepth") {
        const auto [r, g, depth] =
            GENERATE(table<float, float, float>({{-0.3f, -0.5f, 0.6f}, {-0.5f, 0.2f, 0}, {0.2f, 0, 1}}));
        scene.pixel_shader("ps_1_4 \n mov r5, c0 \n phase \n texdepth r5 \n mov r0, c0")
            .pixel_constant(0, {r, g, 0, 0});
        check_depth(scene, depth, [&] { shade(scene); });
    }
}

TEST_CASE("texcoord clamps, and texcrd does not", "[ps_1_x]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n texcoord t1 \n mov_d2 r0, t1");
    CHECK_THAT(shade(scene, {{1.6f, -1, 0.4f, 0.2f}}), IsColor(0.5f, 0, 0.2f, 0.5f));
    scene.pixel_shader("ps_1_4 \n texcrd r1.xyz, t1.xyw \n mov_d8 r0.xyz, r1 \n +mov r0.w, c0");
    CHECK_THAT(shade(scene, {{1.6f, 6.4f, 0, 3.2f}}), IsColor(0.2f, 0.8f, 0.4f));
    scene.pixel_shader("ps_1_4 \n texcrd r1.xy, t1_dw.xyw \n mov r0, c0 \n mov r0.xy, r1");
    CHECK_THAT(shade(scene, {{1, 3, 2, 5}}), IsColor(0.2f, 0.6f, 0));
}

TEST_CASE("ps_1_4 projects by its modifiers, never by the stage's flag", "[ps_1_x]") {
    Scene scene;
    bind_ramp(scene, 1).stage(1, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT4 | D3DTTFF_PROJECTED);
    const Vec4 at{0.8f, 0.6f, 4, 2};
    CHECK_THAT(shade(scene.pixel_shader("ps_1_4 \n texld r1, t1 \n mov r0, r1"), {at}), IsColor(0.8f, 0.6f, 1));
    CHECK_THAT(shade(scene.pixel_shader("ps_1_4 \n texld r1, t1_dw.xyw \n mov r0, r1"), {at}), IsColor(0.4f, 0.3f, 1));
    scene.pixel_shader("ps_1_4 \n texcrd r2.xyz, t1 \n phase \n texld r1, r2_dz \n mov r0, r1");
    CHECK_THAT(shade(scene, {at}), IsColor(0.2f, 0.15f, 1));
}

TEST_CASE("texkill ignores w in ps_1_x", "[ps_1_x]") {
    Scene scene;
    scene.pixel_shader(GENERATE("ps_1_1 \n texkill t1 \n mov r0, v0", "ps_1_4 \n texkill t1 \n mov r0, v0"));
    CHECK_THAT(shade(scene, {{1, 1, -0.1f, 1}}), IsColor(background));
    CHECK_THAT(shade(scene, {{0, 1, 1, -1}}), IsColor(white));
}

TEST_CASE("ps_1_x clamps constants as it reads them", "[ps_1_x]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n def c1, 4, -4, 0.4, 0 \n add_d2 r0, c1, c2").pixel_constant(2, {-0.2f, 7, 7, -7});
    CHECK_THAT(shade(scene), IsColor(0.4f, 0, 0.7f, 0));
}

TEST_CASE("ps_1_x modifies sources and results", "[ps_1_x]") {
    Scene scene;
    const auto result_of = [&](const std::string& instructions) {
        return scene.pixel_shader("ps_1_4 \n" + instructions).draw_quad({.diffuse = {0.6f, 0.8f, 0.2f, 0.4f}}).centre();
    };
    CHECK_THAT(result_of("mov r0, v0_bias"), IsColor(0.1f, 0.3f, 0, 0));
    CHECK_THAT(result_of("mov r0, -v0_bx2"), IsColor(0, 0, 0.6f, 0.2f));
    CHECK_THAT(result_of("mov r0, 1-v0"), IsColor(0.4f, 0.2f, 0.8f, 0.6f));
    CHECK_THAT(result_of("mov_d4 r0, v0_x2"), IsColor(0.3f, 0.4f, 0.1f, 0.2f));
    CHECK_THAT(result_of("mov_x4 r1, v0 \n mov_d8 r0, r1"), IsColor(0.3f, 0.4f, 0.1f, 0.2f));
    CHECK_THAT(result_of("mov_x2_sat r1, v0 \n mov_d2 r0, r1"), IsColor(0.5f, 0.5f, 0.2f, 0.4f));
}

TEST_CASE("both instructions of a co-issued pair read before either writes", "[ps_1_x]") {
    Scene scene;
    const Quad quad{.diffuse = {0.2f, 0.2f, 0.4f, 0.8f}};
    scene.pixel_shader("ps_1_1 \n mov r0, v0 \n mov r0.rgb, r0.a \n +mov r0.a, r0.b");
    CHECK_THAT(scene.draw_quad(quad).centre(), IsColor(0.8f, 0.8f, 0.8f, 0.4f));
    scene.pixel_shader("ps_1_1 \n mov r0, v0 \n mov r0.a, r0.b \n +mov r0.rgb, r0.a");
    CHECK_THAT(scene.draw_quad(quad).centre(), IsColor(0.8f, 0.8f, 0.8f, 0.4f));
}

TEST_CASE("cnd compares with one half, unless it is co-issued to write colour before ps_1_4", "[ps_1_x]") {
    Scene scene;
    scene.pixel_constants(0, {{1, 1, 1, 1}, {0.2f, 0.2f, 0.2f, 0.2f}});
    const auto result_of = [&](const std::string& version, const std::string& instructions, float alpha) {
        scene.pixel_shader(version + "\n mov r0, v0 \n" + instructions);
        return scene.draw_quad({.diffuse = {0.6f, 0.4f, 0.6f, alpha}}).centre();
    };
    const std::string paired_color = "mov r0.a, r0.a \n +cnd r0.rgb, r0.a, c0, c1";
    CHECK_THAT(result_of("ps_1_1", "cnd r0, r0.a, c0, c1", 0.6f), IsColor(white));
    CHECK_THAT(result_of("ps_1_1", "cnd r0, r0.a, c0, c1", 0.4f), IsColor(0.2f, 0.2f, 0.2f, 0.2f));
    CHECK_THAT(result_of("ps_1_4", "cnd r0, r0, c0, c1", 0.4f), IsColor(1, 0.2f, 1, 0.2f));
    CHECK_THAT(result_of("ps_1_3", paired_color, 0.4f), IsColor(1, 1, 1, 0.4f));
    CHECK_THAT(result_of("ps_1_4", paired_color, 0.4f), IsColor(0.2f, 0.2f, 0.2f, 0.4f));
    CHECK_THAT(result_of("ps_1_3", "mov r0.rgb, r0 \n +cnd r0.a, r0.a, c0, c1", 0.4f), IsColor(0.6f, 0.4f, 0.6f, 0.2f));
}
