// Tests where shaders depart from plain arithmetic, and how their stages are linked.
#include <cmath>
#include <limits>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

constexpr float infinity = std::numeric_limits<float>::infinity();

// Returns the colour that the instructions write to oD0.
Color vertex_result(Scene& scene, const std::string& instructions, const std::string& version = "vs_1_1") {
    return scene.vertex_shader(version + "\n dcl_position v0 \n mov oPos, v0 \n" + instructions).draw_quad().centre();
}

// Returns the colour that the instructions leave in r0.
Color pixel_result(Scene& scene, const std::string& instructions, const Quad& quad = {}) {
    return scene.pixel_shader("ps_2_x \n" + instructions + "\n mov oC0, r0").draw_quad(quad).centre();
}

IsColor is_all(float level) { return {level, level, level, level}; }

constexpr std::string_view vs_3_0_start = "vs_3_0 \n dcl_position v0 \n dcl_position o0 \n";

}  // namespace

TEST_CASE("m3x4 is four dp3, in which w plays no part", "[arithmetic]") {
    Scene scene;
    scene.vertex_constant(0, {0.1f, 0.2f, 0.4f, 100});
    scene.vertex_constants(4, {{1, 0, 0, 7}, {1, 1, 0, 7}, {0, 1, 1, 7}, {2, -1, 2, 7}});
    CHECK_THAT(vertex_result(scene, "mov r0, c0 \n m3x4 oD0, r0, c4"), IsColor(0.1f, 0.3f, 0.6f, 0.8f));
}

TEST_CASE("zero times infinity is zero", "[arithmetic]") {
    Scene9 scene;
    scene.vertex_constants(0, {{0, 0.4f, 1, 0}}).pixel_constants(0, {{0, 0.4f, 1, 0}});
    const std::string uses = GENERATE("mul r1, r1.x, c0.x \n add r0, r1, c0.y", "mad r0, c0.x, r1.x, c0.y",
                                      "dp3 r1, r1.x, c0.x \n add r0, r1, c0.y", "lrp r0, c0.x, r1.x, c0.y",
                                      "add r1, r1.x, c0.z \n mad r0, -r1, c0.x, c0.y");
    CAPTURE(uses);
    SECTION("after rcp, rsq or log of zero") {
        for (const std::string source : {"rcp r1.x, c0.x \n", "rsq r1.x, c0.x \n", "log r1.x, c0.x \n"}) {
            CHECK_THAT(pixel_result(scene, source + uses), is_all(0.4f));
        }
    }
    SECTION("from a constant that becomes infinite between two draws") {
        const std::string instructions = "mov r1, c1 \n" + uses + "\n mov oD0, r0";
        CHECK_THAT(vertex_result(scene, instructions, "vs_2_0"), is_all(0.4f));
        CHECK_THAT(scene.clear().vertex_constant(1, {-infinity, 0, 0, 0}).draw_quad().centre(), is_all(0.4f));
        CHECK_THAT(pixel_result(scene.pixel_constant(1, {infinity, 0, 0, 0}), "mov r1, c1 \n" + uses), is_all(0.4f));
    }
    SECTION("from a floating-point texture") {
        scene.texture(0, texels<float>(D3DFMT_R32F, 1, 1, {infinity}));
        CHECK_THAT(pixel_result(scene, "dcl t0 \n dcl_2d s0 \n texld r1, t0, s0 \n" + uses), is_all(0.4f));
    }
}

TEST_CASE("an infinity is still known as one on a loop's next round", "[arithmetic]") {
    Scene9 scene;
    scene.pixel_constant(0, {0, 0.4f, 1, 0});
    CHECK_THAT(pixel_result(scene,
                            "defi i0, 2, 0, 0, 0 \n mov r1, c0 \n rep i0 \n mad r0, r1.z, c0.x, c0.y \n"
                            "rcp r1.z, c0.x \n endrep"),
               is_all(0.4f));
}

TEST_CASE("normalising a zero vector gives zero", "[arithmetic]") {
    Scene9 scene;
    scene.pixel_constant(1, {0.4f, 0.4f, 0.4f, 0.4f});
    CHECK_THAT(pixel_result(scene, "nrm r1, c0 \n add r0, r1, c1"), is_all(0.4f));
    CHECK_THAT(pixel_result(scene,
                            "mov r1, c0 \n dp3 r2.w, r1, r1 \n rsq r2.w, r2.w \n mul r1, r1, r2.w \n"
                            "mad r0, r1, r1, c1"),
               is_all(0.4f));
}

TEST_CASE("rsq, log and pow drop the sign, and anything to the power of zero is one", "[arithmetic]") {
    Scene9 scene;
    scene.pixel_constant(0, {-4, -std::sqrt(2.0f), -0.6f, 2});
    CHECK_THAT(pixel_result(scene, "rsq r0.x, c0.x \n log r0.y, c0.y \n pow r0.z, c0.z, c0.w \n pow r0.w, c1.x, c1.x"),
               IsColor(0.5f, 0.5f, 0.36f, 1));
}

TEST_CASE("lit limits its exponent, and is dark behind the surface", "[arithmetic]") {
    Scene scene;
    scene.vertex_constant(0, {0.4f, 0.995f, 0, 1000});
    CHECK_THAT(vertex_result(scene, "lit oD0, c0"), IsColor(1, 0.4f, std::pow(0.995f, 127.9961f), 1));
    CHECK_THAT(scene.vertex_constant(0, {-0.4f, 0.9f, 0, 1}).draw_quad().centre(), IsColor(1, 0, 0, 1));
}

TEST_CASE("expp has four results in vs_1_1, and one from vs_2_0 on", "[arithmetic]") {
    Scene scene;
    scene.vertex_constant(0, {-1.25f, 0, 0, 0});
    const float power = std::exp2(-1.25f);
    CHECK_THAT(vertex_result(scene, "expp oD0, c0.x"), IsColor(0.25f, 0.75f, power, 1));
    if (scene.api() == Api::D3D9) CHECK_THAT(vertex_result(scene, "expp oD0, c0.x", "vs_2_0"), is_all(power));
}

TEST_CASE("mov to a0 rounds down, and mova to the nearest", "[constants]") {
    Scene scene;
    scene.vertex_constants(10, {{0.2f, 0, 0, 0}, {0.4f, 0, 0, 0}, {0.6f, 0, 0, 0}, {0.8f, 0, 0, 0}});
    const auto [address, floored, rounded] =
        GENERATE(table<float, float, float>({{-0.3f, 0.2f, 0.4f}, {1.7f, 0.6f, 0.8f}}));
    scene.vertex_constant(0, {address, 0, 0, 0});
    CHECK_THAT(vertex_result(scene, "mov a0.x, c0.x \n mov oD0, c[a0.x + 11]"), IsColor(floored, 0, 0));
    if (scene.api() == Api::D3D8) return;
    CHECK_THAT(vertex_result(scene, "mova a0.y, c0.x \n mov oD0, c[a0.y + 11]", "vs_2_0"), IsColor(rounded, 0, 0));
}

TEST_CASE("a relative read outside the constants gives zero", "[constants]") {
    Scene scene;
    scene.vertex_constant(0, {GENERATE(-2.0f, 20000.0f), 1, 1, 1});
    CHECK_THAT(vertex_result(scene, "mov a0.x, c0.x \n mov oD0, c[a0.x + 1]"), is_all(0));
}

TEST_CASE("def overrides the application's constant for its own shader, in relative reads too", "[constants]") {
    Scene9 scene;
    scene.vertex_constant(0, {3, 0, 0, 0}).vertex_constant(3, {0, 1, 0, 1});
    const std::string relative = "mov a0.x, c0.x \n mov oD0, c[a0.x]";
    CHECK_THAT(vertex_result(scene, "mov oD0, c3", "vs_1_1 \n def c3, 1, 0, 0, 1"), IsColor(red));
    CHECK_THAT(vertex_result(scene, relative, "vs_1_1 \n def c3, 0, 0, 1, 1"), IsColor(blue));
    CHECK_THAT(vertex_result(scene, relative), IsColor(green));
}

TEST_CASE("the application can overwrite a def in Direct3D 8 only", "[constants]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n def c3, 1, 0, 0, 1 \n mov r0, c3");
    CHECK_THAT(scene.draw_quad().centre(), IsColor(red));
    CHECK_THAT(scene.pixel_constant(3, {0, 1, 0, 1}).draw_quad().centre(),
               IsColor(scene.api() == Api::D3D8 ? green : red));
}

TEST_CASE("software vertex processing reaches 8192 constants", "[constants]") {
    Scene9 scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    scene.vertex_constant(0, {8000, 0, 0, 0}).vertex_constant(8001, {0, 1, 0, 1});
    CHECK_THAT(vertex_result(scene, "mova a0.x, c0.x \n mov oD0, c[a0.x + 1]", "vs_2_0"), IsColor(green));
    CHECK_THAT(scene.vertex_constant(8001, {0, 0, 1, 1}).draw_quad().centre(), IsColor(blue));
    CHECK_THAT(scene.vertex_constant(0, {8100, 0, 0, 0}).draw_quad().centre(), is_all(0));
}

TEST_CASE("a shader that defines a constant beyond the hardware's draws only in software", "[constants]") {
    Scene9 scene({.flags = D3DCREATE_MIXED_VERTEXPROCESSING});
    const std::vector<D3DVECTOR> triangle = covering_triangle();
    scene.vertex_shader("vs_2_0 \n dcl_position v0 \n def c300, 0, 1, 0, 1 \n mov oPos, v0 \n mov oD0, c300")
        .fvf(D3DFVF_XYZ);
    CHECK(scene->DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle.data(), sizeof(D3DVECTOR)) == D3DERR_INVALIDCALL);
    REQUIRE(scene->SetSoftwareVertexProcessing(TRUE) == D3D_OK);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
}

TEST_CASE("fixed function and shaders give identical depths", "[arithmetic]") {
    Scene scene;
    D3DMATRIX matrix = scaling(1.13f, 1.27f, 0.377f);
    matrix.m[0][2] = 0.1237f;
    matrix.m[1][2] = -0.0719f;
    matrix.m[3][2] = 0.3331f;
    matrix.m[0][3] = 0.0613f;
    for (UINT i = 0; i < 4; ++i) {
        scene.vertex_constant(i, {matrix.m[0][i], matrix.m[1][i], matrix.m[2][i], matrix.m[3][i]});
        scene.vertex_constant(4 + i, {matrix.m[i][0], matrix.m[i][1], matrix.m[i][2], matrix.m[i][3]});
    }
    scene.transform(D3DTS_PROJECTION, matrix).draw({.z = 0.7131f, .diffuse = red}).state(D3DRS_ZFUNC, D3DCMP_EQUAL);
    const std::string transform = GENERATE(
        "m4x4 oPos, v0, c0", "dp4 oPos.x, v0, c0 \n dp4 oPos.y, v0, c1 \n dp4 oPos.z, v0, c2 \n dp4 oPos.w, v0, c3",
        "mul r0, v0.x, c4 \n mad r0, v0.y, c5, r0 \n mad r0, v0.z, c6, r0 \n mad oPos, v0.w, c7, r0");
    scene.vertex_shader("vs_1_1 \n dcl_position v0 \n" + transform);
    CHECK(scene.draw_quad({.z = 0.7131f}).count(white) == 64 * 64);
}

TEST_CASE("from ps_2_0 on, texkill tests all the components of its mask", "[arithmetic]") {
    Scene9 scene;
    scene.pixel_constant(0, {1, 1, 1, -1});
    CHECK_THAT(pixel_result(scene, "mov r0, c0 \n texkill r0"), IsColor(background));
    CHECK_THAT(pixel_result(scene, "mov r0, c0 \n texkill r0.xyz"), IsColor(1, 1, 1, 0));
}

TEST_CASE("what a vertex shader leaves unwritten has a defined value", "[linkage]") {
    Scene scene;
    scene.vertex_constant(0, {0.4f, 0.4f, 0.4f, 0.4f});
    CHECK_THAT(vertex_result(scene, ""), IsColor(white));
    CHECK_THAT(vertex_result(scene, "mov oD0.y, c0"), IsColor(1, 0.4f, 1, 1));
    CHECK_THAT(vertex_result(scene.pixel_shader("ps_1_1 \n mov r0, v1"), "mov oD0, c0"), IsColor(0, 0, 0));
    CHECK_THAT(vertex_result(scene.pixel_shader("ps_1_1 \n texcoord t2 \n mov r0, t2"), "mov oT1, c0"), IsColor(black));
}

TEST_CASE("colours are clamped between the stages before shader model 3", "[linkage]") {
    Scene9 scene;
    scene.vertex_constant(0, {2, 2, 2, 2}).pixel_constant(0, {0.2f, 0.2f, 0.2f, 0.2f});
    CHECK_THAT(vertex_result(scene.pixel_shader("ps_2_0 \n dcl v0 \n mul r0, v0, c0 \n mov oC0, r0"), "mov oD0, c0"),
               is_all(0.2f));
    scene.vertex_shader(std::string(vs_3_0_start) + "dcl_color o1 \n mov o0, v0 \n mov o1, c0");
    CHECK_THAT(scene.pixel_shader("ps_3_0 \n dcl_color v0 \n mul oC0, v0, c0").draw_quad().centre(), is_all(0.4f));
}

TEST_CASE("shader model 3 links by semantic", "[linkage]") {
    Scene9 scene;
    scene.vertex_shader(std::string(vs_3_0_start) +
                        "dcl_texcoord9 o1 \n dcl_texcoord12 o2 \n dcl_normal o3.xy \n dcl_depth o3.zw \n"
                        "mov o0, v0 \n mov o1, c0 \n mov o2, c1 \n mov o3, c2");
    scene.vertex_constants(0, {{1, 0, 0, 1}, {0, 1, 1, 1}, {0.2f, 0.4f, 0.6f, 0.8f}});
    const auto read = [&](const std::string& declarations) {
        return scene.pixel_shader("ps_3_0 \n" + declarations + "\n mov oC0, v5").draw_quad().centre();
    };
    CHECK_THAT(read("dcl_texcoord9 v5"), IsColor(red));
    CHECK_THAT(read("dcl_texcoord12 v5"), IsColor(cyan));
    CHECK_THAT(read("dcl_texcoord9 v5.xy \n dcl_depth v5.zw"), IsColor(1, 0, 0.6f, 0.8f));
    INFO("components outside the declared mask arrive too");
    CHECK_THAT(read("dcl_texcoord12 v5.xy"), IsColor(cyan));
}

TEST_CASE("ps_3_0 reads the elements of pretransformed vertices", "[linkage]") {
    Scene9 scene;
    scene.declaration({{0, 0, D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_POSITIONT, 0},
                       {0, 16, D3DDECLTYPE_FLOAT4, 0, D3DDECLUSAGE_TANGENT, 0}});
    const Vec4 tangent{0.2f, 0.4f, 0.6f, 0.8f};
    const std::vector<std::array<Vec4, 2>> triangle{
        {Vec4{0, 0, 0, 1}, tangent}, {Vec4{200, 0, 0, 1}, tangent}, {Vec4{0, 200, 0, 1}, tangent}};
    scene.clear(black).pixel_shader("ps_3_0 \n dcl_tangent v0 \n mov oC0, v0").draw(D3DPT_TRIANGLELIST, triangle);
    CHECK_THAT(scene.read().centre(), IsColor(0.2f, 0.4f, 0.6f, 0.8f));
}

TEST_CASE("vPos counts whole pixels from the top left, and vFace is positive for clockwise", "[linkage]") {
    Scene9 scene;
    scene.vertex_shader(std::string(vs_3_0_start) + "mov o0, v0").state(D3DRS_CULLMODE, D3DCULL_NONE);
    scene.pixel_shader(
        "ps_3_0 \n def c0, 0.1, 0, 1, 0 \n dcl vPos.xy \n dcl vFace \n mul oC0.xy, vPos, c0.x \n"
        "cmp oC0.zw, vFace, c0.z, c0.y");
    CHECK_THAT(scene.draw_quad().at(2, 7), IsColor(0.2f, 0.7f, 1, 1));
    CHECK_THAT(scene.draw_quad({.left = 1, .right = -1}).at(2, 7), IsColor(0.2f, 0.7f, 0, 0));
}

TEST_CASE("a sampler reads whatever is bound, and opaque black if nothing is", "[sampling]") {
    Scene9 scene;
    const std::string load = "dcl t0 \n dcl_volume s3 \n texld r0, t0, s3";
    CHECK_THAT(pixel_result(scene, load), IsColor(black));
    CHECK_THAT(pixel_result(scene.texture(3, green), load), IsColor(green));
}

TEST_CASE("inputs have gradients in a branch that only every other pixel takes", "[sampling]") {
    Scene9 scene;
    std::vector<Color> levels(64 * 64, red);
    levels.insert(levels.end(), 32 * 32, green);
    levels.insert(levels.end(), 16 * 16, blue);
    scene.texture(0, color_texels(64, 64, levels, 3)).sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT);
    // The coordinates move by two texels from pixel to pixel, and their w is 1.
    scene.vertex_shader(std::string(vs_3_0_start) +
                        "dcl_texcoord o1 \n def c0, 1, 1, 0, 1 \n mov o0, v0 \n mul o1, v0, c0");
    const auto [instructions, expected] = GENERATE(table<std::string, Color>(
        {{"texld r0, v0, s0", green},
         {"texldp r0, v0, s0", green},
         {"texldb r0, v0, s0", blue},
         {"dsx r0, v0 \n dsy r0.yz, -v0.y \n mad r0, r0, c0.z, c0.wwwy", {0.5f, 0.5f, 0.5f, 0.25f}}}));
    CAPTURE(instructions);
    scene.pixel_shader(
        "ps_3_0 \n def c0, 0.5, 0.25, 16, 0 \n dcl_texcoord v0 \n dcl vPos.xy \n dcl_2d s0 \n mov r0, c0.wwww \n"
        "mul r1.x, vPos.x, c0.x \n frc r1.x, r1.x \n if_gt r1.x, c0.y \n" +
        instructions + "\n endif \n mov oC0, r0");
    const Picture picture = scene.draw_quad();
    CHECK_THAT(picture.at(20, 20), is_all(0));
    CHECK_THAT(picture.at(21, 20), IsColor(expected));
}

TEST_CASE("a malformed shader is refused with a line that names the instruction", "[validator]") {
    Scene9 scene;
    std::vector<DWORD> tokens = assemble("ps_1_1 \n tex t0 \n texbeml t1, t0 \n mov r0, t1");
    tokens[0] = D3DPS_VERSION(1, 4);
    ComPtr<IDirect3DPixelShader9> shader;
    tokens.erase(tokens.begin() + 1, tokens.begin() + 3);
    CHECK(scene->CreatePixelShader(tokens.data(), shader.put()) == D3DERR_INVALIDCALL);
    CHECK_THAT(scene.log(), Catch::Contains("texbeml"));
}
