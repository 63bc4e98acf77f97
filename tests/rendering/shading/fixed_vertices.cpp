// Tests the fixed-function vertex pipeline, and the clipping and points that follow it.
#include <cmath>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

constexpr D3DCOLORVALUE full{1, 1, 1, 1};

IsColor is_grey(float level) { return {level, level, level}; }

// The quad is so small in eye space that its lighting is uniform, and the projection enlarges it again.
Color light_speck(Scene& scene, const D3DVECTOR& normal = {0, 0, -1}, float z = 1) {
    constexpr float size = 1e-3f;
    scene.state(D3DRS_LIGHTING, TRUE).transform(D3DTS_PROJECTION, scaling(1 / size, 1 / size, 0));
    return scene.draw_quad({-size, size, size, -size, z, normal}).centre();
}

D3DLIGHT9 directional(const D3DVECTOR& direction, const D3DCOLORVALUE& color = full) {
    return {.Type = D3DLIGHT_DIRECTIONAL, .Diffuse = color, .Direction = direction};
}

D3DLIGHT9 point(const D3DVECTOR& position) {
    return {.Type = D3DLIGHT_POINT, .Diffuse = full, .Position = position, .Range = 100, .Attenuation0 = 1};
}

// The pixel shader shows the coordinates of stage 0, with -1 as black and 1 as white.
Scene& show_coordinates(Scene& scene) {
    return scene.pixel_shader(
        "ps_1_4 \n def c0, 0.5, 0.5, 0.5, 0.5 \n texcrd r1.xyz, t0 \n mad r0.xyz, r1, c0, c0 \n"
        "+mov r0.w, c0");
}

IsColor are_coordinates(float x, float y, float z) { return {x / 2 + 0.5f, y / 2 + 0.5f, z / 2 + 0.5f}; }

// Each of four columns has one texel in its middle.
Texels stripes() { return color_texels(4, 1, {red, green, blue, white}); }

// Covers the whole target, with these values of u at its sides.
Picture draw_between(Scene& scene, float left, float right) {
    const std::vector<std::array<float, 5>> strip{
        {-1, 1, 0, left, 0}, {1, 1, 0, right, 0}, {-1, -1, 0, left, 0}, {1, -1, 0, right, 0}};
    return scene.fvf(D3DFVF_XYZ | D3DFVF_TEX1).draw(D3DPT_TRIANGLESTRIP, strip).read();
}

template <class Vertex>
Picture draw_point(Scene& scene, DWORD fvf, const Vertex& vertex) {
    return scene.clear().fvf(fvf).draw(D3DPT_POINTLIST, std::vector{vertex}).read();
}

// The point lies on the corner between the four middle pixels.
constexpr D3DVECTOR middle{-1 / 64.0f, 1 / 64.0f, 0.5f};

}  // namespace

TEST_CASE("a lit colour is emissive + ambient + diffuse, with the diffuse alpha", "[lighting]") {
    Scene scene;
    scene.state(D3DRS_COLORVERTEX, FALSE).state(D3DRS_AMBIENT, Color{0.2f, 0.4f, 0});
    scene.material({.Diffuse = {0.5f, 0.25f, 1, 0.4f}, .Ambient = {1, 0.5f, 0.5f, 1}, .Emissive = {0.1f, 0, 0.1f, 1}});
    D3DLIGHT9 light = directional({0, 4, 3}, {1, 1, 0.5f, 0});
    light.Ambient = {0, 0.2f, 0.2f, 0};
    const float cosine = 0.6f;
    CHECK_THAT(light_speck(scene.light(5, light)),
               IsColor(0.1f + 0.2f + 0.5f * cosine, 0.3f + 0.25f * cosine, 0.1f + 0.1f + 0.5f * cosine, 0.4f));
    INFO("facing away");
    CHECK_THAT(light_speck(scene, {0, 0, 1}), IsColor(0.3f, 0.3f, 0.2f, 0.4f));
}

TEST_CASE("eight lights add up, and a disabled one drops out", "[lighting]") {
    Scene scene;
    for (DWORD index = 0; index < 8; ++index) scene.light(index * 3, directional({0, 0, 1}, {0.1f, 0.1f, 0.1f, 0}));
    CHECK_THAT(light_speck(scene), is_grey(0.8f));
    CHECK_THAT(light_speck(scene.light_enable(9, false)), is_grey(0.7f));
}

TEST_CASE("a point light fades with distance and ends at its range", "[lighting]") {
    Scene scene;
    D3DLIGHT9 light = point({1.2f, 0, 1 - 1.6f});
    light.Attenuation0 = 0.5f;
    light.Attenuation1 = 0.25f;
    light.Attenuation2 = 0.25f;
    light.Range = 2.1f;
    CHECK_THAT(light_speck(scene.light(0, light)), is_grey(0.8f / (0.5f + 0.25f * 2 + 0.25f * 4)));
    light.Range = 1.9f;
    CHECK_THAT(light_speck(scene.light(0, light)), is_grey(0));
}

TEST_CASE("a spotlight falls off between its cones", "[lighting]") {
    Scene scene;
    D3DLIGHT9 light = point({0, 0, 0});
    light.Type = D3DLIGHT_SPOT;
    light.Theta = 0.4f;
    light.Phi = 1.6f;
    light.Falloff = 2;
    const auto turned_by = [&](float angle) {
        light.Direction = {3 * std::sin(angle), 0, 3 * std::cos(angle)};
        return light_speck(scene.light(0, light));
    };
    const float share = (std::cos(0.5f) - std::cos(0.8f)) / (std::cos(0.2f) - std::cos(0.8f));
    CHECK_THAT(turned_by(0.15f), is_grey(1));
    CHECK_THAT(turned_by(0.5f), is_grey(share * share));
    CHECK_THAT(turned_by(0.85f), is_grey(0));
}

TEST_CASE("lights are in world space", "[lighting]") {
    Scene scene;
    scene.light(0, point({10 + 4, 0, 1 - 3})).transform(D3DTS_WORLD, translation(10, 0, 0));
    CHECK_THAT(light_speck(scene.transform(D3DTS_VIEW, translation(-10, 0, 0))), is_grey(0.6f));
    scene.transform(D3DTS_WORLD, translation(14, 0, 0));
    CHECK_THAT(light_speck(scene.transform(D3DTS_VIEW, translation(-14, 0, 0))), is_grey(1));
}

TEST_CASE("a highlight is the power of the cosine to the halfway vector", "[lighting]") {
    Scene scene;
    scene.state(D3DRS_COLORVERTEX, FALSE).state(D3DRS_SPECULARENABLE, TRUE).material({.Specular = full, .Power = 8});
    const auto lit_from = [&](float angle, float eye_z) {
        D3DLIGHT9 light = directional({std::sin(angle), 0, std::cos(angle)});
        light.Specular = full;
        return light_speck(scene.light(0, light), {0, 0, -1}, eye_z);
    };
    CHECK_THAT(lit_from(1, 1), is_grey(std::pow(std::cos(0.5f), 8.0f)));
    SECTION("but not on a surface that faces away from the light") {
        scene.material({.Specular = full, .Power = 1});
        CHECK_THAT(lit_from(1.7f, 1), is_grey(0));
    }
    SECTION("only a local viewer notices being behind the surface") {
        CHECK_THAT(lit_from(1, -1), is_grey(0));
        scene.state(D3DRS_LOCALVIEWER, FALSE);
        CHECK_THAT(lit_from(1, -1), is_grey(std::pow(std::cos(0.5f), 8.0f)));
    }
    SECTION("and only if it is enabled") {
        scene.state(D3DRS_SPECULARENABLE, FALSE);
        CHECK_THAT(lit_from(1, 1), is_grey(0));
    }
}

TEST_CASE("normals take the inverse transpose of the world and view matrices", "[lighting]") {
    Scene scene;
    scene.light(0, directional({0, 0, 1})).transform(D3DTS_WORLD, scaling(1, 1, 4));
    const D3DVECTOR normal{0.75f, 0, -1};
    CHECK_THAT(light_speck(scene, normal), is_grey(0.25f));
    CHECK_THAT(light_speck(scene.state(D3DRS_NORMALIZENORMALS, TRUE), normal),
               is_grey(0.25f / std::hypot(0.75f, 0.25f)));
    INFO("or none, if there is no inverse");
    scene.state(D3DRS_NORMALIZENORMALS, FALSE).transform(D3DTS_WORLD, scaling(1, 1, 0));
    CHECK_THAT(light_speck(scene, {0, 0, -0.6f}), is_grey(0.6f));
}

TEST_CASE("each colour of the material can come from the vertex", "[lighting]") {
    Scene scene;
    const D3DCOLORVALUE own{0, 0, 0.6f, 1};
    D3DLIGHT9 light = directional({0, 0, 1}, {});
    D3DMATERIAL9 material{.Power = 1};
    const auto source = GENERATE(D3DRS_DIFFUSEMATERIALSOURCE, D3DRS_AMBIENTMATERIALSOURCE, D3DRS_SPECULARMATERIALSOURCE,
                                 D3DRS_EMISSIVEMATERIALSOURCE);
    CAPTURE(source);
    switch (source) {
    case D3DRS_DIFFUSEMATERIALSOURCE: light.Diffuse = full, material.Diffuse = own; break;
    case D3DRS_AMBIENTMATERIALSOURCE: light.Ambient = full, material.Ambient = own; break;
    case D3DRS_SPECULARMATERIALSOURCE: light.Specular = full, material.Specular = own; break;
    default: material.Emissive = own;
    }
    scene.state(D3DRS_LIGHTING, TRUE).state(D3DRS_SPECULARENABLE, TRUE).state(D3DRS_LOCALVIEWER, FALSE);
    scene.light(0, light).material(material);
    const Quad quad{.diffuse = red, .specular = green};
    CHECK_THAT(scene.state(source, D3DMCS_MATERIAL).draw_quad(quad).centre(), IsColor(0, 0, 0.6f));
    CHECK_THAT(scene.state(source, D3DMCS_COLOR1).draw_quad(quad).centre(), IsColor(1, 0, 0));
    CHECK_THAT(scene.state(source, D3DMCS_COLOR2).draw_quad(quad).centre(), IsColor(0, 1, 0));
    CHECK_THAT(scene.state(D3DRS_COLORVERTEX, FALSE).draw_quad(quad).centre(), IsColor(0, 0, 0.6f));
}

TEST_CASE("a vertex without colours is white, or lit with the material's", "[lighting]") {
    Scene scene;
    const std::vector<D3DVECTOR> triangle = covering_triangle();
    CHECK_THAT(scene.fvf(D3DFVF_XYZ).draw(D3DPT_TRIANGLELIST, triangle).read().centre(), IsColor(white));
    scene.state(D3DRS_LIGHTING, TRUE).state(D3DRS_AMBIENT, white).state(D3DRS_AMBIENTMATERIALSOURCE, D3DMCS_COLOR1);
    scene.material({.Diffuse = {1, 1, 1, 0.2f}, .Ambient = {0.4f, 0.6f, 0, 1}}).light(0, directional({0, 0, 1}));
    CHECK_THAT(scene.draw(D3DPT_TRIANGLELIST, triangle).read().centre(), IsColor(0.4f, 0.6f, 0, 0.2f));
}

TEST_CASE("blended vertices are weighted sums, whose last weight is what the others leave", "[blending]") {
    Scene scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    struct Vertex {
        D3DVECTOR position;
        std::array<float, 2> weights;
        DWORD indices;
        D3DVECTOR normal;
    };
    std::array<DWORD, 3> matrices{0, 1, 2};
    DWORD fvf = D3DFVF_XYZB3 | D3DFVF_NORMAL;
    if (GENERATE(false, true)) {
        matrices = {200, 7, 255};
        fvf |= D3DFVF_LASTBETA_UBYTE4;
        scene.state(D3DRS_INDEXEDVERTEXBLENDENABLE, TRUE);
    }
    scene.state(D3DRS_VERTEXBLEND, D3DVBF_2WEIGHTS).state(D3DRS_POINTSIZE, 2.0f);
    scene.transform(D3DTS_WORLDMATRIX(matrices[0]), translation(1, 0, 0));
    scene.transform(D3DTS_WORLDMATRIX(matrices[1]), translation(0, -1, 0));
    scene.transform(D3DTS_WORLDMATRIX(matrices[2]), scaling(1, 1, 2));
    scene.state(D3DRS_LIGHTING, TRUE).material({.Diffuse = full}).light(0, directional({0, 0, 1}));

    const Vertex vertex{middle, {0.25f, 0.5f}, matrices[0] | matrices[1] << 8 | matrices[2] << 16, {0, 0, -1}};
    CHECK_THAT(draw_point(scene, fvf, vertex).at(32 + 8, 32 + 16), is_grey(0.25f + 0.5f + 0.25f / 2));
}

TEST_CASE("matrix indices in a D3DCOLOR start with its lowest byte", "[blending]") {
    Scene9 scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    struct Vertex {
        D3DVECTOR position;
        D3DCOLOR indices;
    };
    scene.state(D3DRS_VERTEXBLEND, D3DVBF_0WEIGHTS).state(D3DRS_INDEXEDVERTEXBLENDENABLE, TRUE);
    scene.state(D3DRS_POINTSIZE, 2.0f).transform(D3DTS_WORLDMATRIX(9), translation(0.5f, 0, 0));
    const Picture picture = draw_point(scene, D3DFVF_XYZB1 | D3DFVF_LASTBETA_D3DCOLOR, Vertex{middle, 0x030209});
    CHECK_THAT(picture.at(48, 32), IsColor(white));
}

TEST_CASE("tweening interpolates between two positions and two normals", "[blending]") {
    Scene scene({.flags = D3DCREATE_SOFTWARE_VERTEXPROCESSING});
    scene.declaration({{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 0},
                       {0, 12, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_NORMAL, 0},
                       {0, 24, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION, 1},
                       {0, 36, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_NORMAL, 1}});
    scene.state(D3DRS_VERTEXBLEND, D3DVBF_TWEENING).state(D3DRS_TWEENFACTOR, 0.25f).state(D3DRS_POINTSIZE, 2.0f);
    scene.state(D3DRS_LIGHTING, TRUE).material({.Diffuse = full}).light(0, directional({0, 0, 1}));
    const std::array<D3DVECTOR, 4> vertex{{middle, {0, 0, -1}, {middle.x + 1, middle.y, middle.z}, {1, 0, 0}}};
    CHECK_THAT(scene.draw(D3DPT_POINTLIST, std::vector{vertex}).read().at(32 + 8, 32), is_grey(0.75f));
}

TEST_CASE("texture coordinates can be generated in eye space", "[coordinates]") {
    Scene scene;
    show_coordinates(scene);
    const auto generated = [&](DWORD mode, const D3DVECTOR& normal, float z) {
        return light_speck(scene.stage(0, D3DTSS_TEXCOORDINDEX, mode), normal, z);
    };
    const D3DVECTOR normal{0.6f, 0, -0.8f};
    CHECK_THAT(generated(D3DTSS_TCI_CAMERASPACENORMAL, normal, 1), are_coordinates(0.6f, 0, -0.8f));
    scene.transform(D3DTS_VIEW, translation(0, 0, 0.25f));
    CHECK_THAT(generated(D3DTSS_TCI_CAMERASPACEPOSITION, normal, 0.5f), are_coordinates(0, 0, 0.75f));

    // The reflection is 2 (E . N) N - E, where E points from the vertex to the eye.
    CHECK_THAT(generated(D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR, normal, 1), are_coordinates(0.96f, 0, -0.28f));
    CHECK_THAT(generated(D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR, normal, -1), are_coordinates(-0.96f, 0, 0.28f));
    scene.state(D3DRS_LOCALVIEWER, FALSE);
    CHECK_THAT(generated(D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR, normal, -1), are_coordinates(0.96f, 0, -0.28f));
}

TEST_CASE("a sphere map is addressed by the normal, halved and centred", "[coordinates]") {
    Scene9 scene;
    show_coordinates(scene).stage(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_SPHEREMAP);
    CHECK_THAT(light_speck(scene, {0.48f, -0.36f, -0.8f}), are_coordinates(0.74f, 0.32f, 0));
}

TEST_CASE("fixed function fills missing coordinates with zero, and the divisor goes to w", "[coordinates]") {
    Scene9 scene;
    scene.pixel_shader("ps_2_0 \n dcl t0 \n mov oC0, t0").state(D3DRS_POINTSIZE, 2.0f);
    const auto with = [&](DWORD flags) {
        const std::array<float, 6> vertex{middle.x, middle.y, middle.z, 0.2f, 0.4f, 0.6f};
        scene.stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, flags);
        return draw_point(scene, D3DFVF_XYZ | D3DFVF_TEX1 | D3DFVF_TEXCOORDSIZE3(0), vertex).centre();
    };
    CHECK_THAT(with(D3DTTFF_DISABLE), IsColor(0.2f, 0.4f, 0.6f, 0));
    CHECK_THAT(with(D3DTTFF_COUNT2), IsColor(0.2f, 0.4f, 0, 0));
    CHECK_THAT(with(D3DTTFF_COUNT4), IsColor(0.2f, 0.4f, 0.6f, 1));
    CHECK_THAT(with(D3DTTFF_PROJECTED), IsColor(0.2f, 0.4f, 0.6f, 0.6f));
    CHECK_THAT(with(D3DTTFF_COUNT2 | D3DTTFF_PROJECTED), IsColor(0.2f, 0.4f, 0, 0.4f));
}

TEST_CASE("fixed function ignores the w of a position", "[blending]") {
    Scene9 scene;
    scene.state(D3DRS_POINTSIZE, 2.0f).transform(D3DTS_WORLD, translation(0.25f, 0, 0));
    CHECK_THAT(draw_point(scene, D3DFVF_XYZW, Vec4{middle.x + 0.25f, middle.y, middle.z, 4}).at(48, 32),
               IsColor(white));
}

TEST_CASE("a stage takes the set of coordinates that it names", "[coordinates]") {
    Scene scene;
    scene.texture(0, stripes()).stage(0, D3DTSS_TEXCOORDINDEX, 2);
    const Quad quad{.coordinates = {Vec4{0.1f, 0, 0, 1}, {}, Vec4{0.6f, 0, 0, 1}}};
    CHECK_THAT(scene.draw_quad(quad).centre(), IsColor(blue));
    INFO("but after a vertex shader always its own");
    scene.vertex_shader(
        "vs_1_1 \n dcl_position v0 \n dcl_texcoord0 v1 \n dcl_texcoord2 v2 \n mov oPos, v0 \n"
        "mov oT0, v1 \n mov oT2, v2");
    CHECK_THAT(scene.draw_quad(quad).centre(), IsColor(red));
}

TEST_CASE("the texture matrix sees a 1 after the components that the vertex supplies", "[coordinates]") {
    Scene scene;
    struct Vertex {
        D3DVECTOR position;
        std::array<float, 4> coordinates;
    };
    D3DMATRIX matrix = scaling(0.5f, 0, 0);
    matrix.m[1][1] = 0.25f;
    matrix.m[2][0] = -0.5f;
    matrix.m[3][2] = 0.75f;
    show_coordinates(scene).transform(D3DTS_TEXTURE0, matrix).stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3);
    const auto with = [&](DWORD size) {
        const Vertex vertex{middle, {0.4f, -0.8f, 0.2f, -1}};
        return draw_point(scene.state(D3DRS_POINTSIZE, 2.0f), D3DFVF_XYZ | D3DFVF_TEX1 | size, vertex).centre();
    };
    CHECK_THAT(with(D3DFVF_TEXCOORDSIZE1(0)), are_coordinates(0.2f, 0.25f, 0));
    CHECK_THAT(with(D3DFVF_TEXCOORDSIZE2(0)), are_coordinates(0.2f - 0.5f, -0.2f, 0));
    CHECK_THAT(with(D3DFVF_TEXCOORDSIZE3(0)), are_coordinates(0.2f - 0.1f, -0.2f, 0.75f));
    CHECK_THAT(with(D3DFVF_TEXCOORDSIZE4(0)), are_coordinates(0.2f - 0.1f, -0.2f, -0.75f));
}

TEST_CASE("a set of coordinates that the vertex lacks is zero, even for a matrix", "[coordinates]") {
    Scene scene;
    show_coordinates(scene).stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3).state(D3DRS_POINTSIZE, 2.0f);
    CHECK_THAT(draw_point(scene, D3DFVF_XYZ, middle).centre(), are_coordinates(0, 0, 0));
}

TEST_CASE("pretransformed vertices skip the texture matrix", "[coordinates]") {
    Scene scene;
    scene.texture(0, stripes()).transform(D3DTS_TEXTURE0, scaling(0, 0, 0)).state(D3DRS_POINTSIZE, 4.0f);
    scene.stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT2);
    const std::array<float, 6> vertex{32, 32, 0.5f, 1, 0.6f, 0};
    CHECK_THAT(draw_point(scene, D3DFVF_XYZRHW | D3DFVF_TEX1, vertex).centre(), IsColor(blue));
}

TEST_CASE("projected coordinates are divided by the last one that counts", "[coordinates]") {
    Scene scene;
    scene.texture(0, stripes()).pixel_shader(GENERATE("", "ps_1_1 \n tex t0 \n mov r0, t0"));
    const auto with = [&](DWORD flags) {
        scene.stage(0, D3DTSS_TEXTURETRANSFORMFLAGS, flags);
        return scene.draw_quad({.coordinates = {Vec4{0.9f, 0, 1.5f, 3}}}).centre();
    };
    CHECK_THAT(with(D3DTTFF_COUNT4), IsColor(white));
    CHECK_THAT(with(D3DTTFF_COUNT3 | D3DTTFF_PROJECTED), IsColor(blue));
    CHECK_THAT(with(D3DTTFF_COUNT4 | D3DTTFF_PROJECTED), IsColor(green));
    CHECK_THAT(with(D3DTTFF_PROJECTED), IsColor(green));
}

TEST_CASE("wrapped coordinates take the shorter way round", "[coordinates]") {
    Scene scene;
    scene.vertex_shader(GENERATE("", "vs_1_1 \n dcl_position v0 \n dcl_texcoord v1 \n mov oPos, v0 \n mov oT0, v1"));
    scene.texture(0, stripes()).state(D3DRS_WRAP0, D3DWRAP_V);
    CHECK_THAT(draw_between(scene, 0.8f, 0.2f).at(24, 20), IsColor(blue));
    scene.state(D3DRS_WRAP0, D3DWRAP_U);
    CHECK_THAT(draw_between(scene, 0.8f, 0.2f).at(24, 20), IsColor(white));
    CHECK_THAT(draw_between(scene, 0.8f, 0.2f).at(40, 20), IsColor(red));
    CHECK_THAT(draw_between(scene, 0.3f, 0.7f).at(24, 20), IsColor(green));
}

TEST_CASE("WRAP8 to WRAP15 wrap the further coordinates of shader model 3", "[coordinates]") {
    Scene9 scene;
    scene.vertex_shader(
        "vs_3_0 \n dcl_position v0 \n dcl_texcoord v1 \n dcl_position o0 \n dcl_texcoord9 o1 \n mov o0, v0 \n mov o1, "
        "v1");
    scene.pixel_shader("ps_3_0 \n dcl_texcoord9 v0 \n dcl_2d s0 \n texld oC0, v0, s0");
    scene.texture(0, stripes()).state(D3DRS_WRAP1, D3DWRAP_U);
    CHECK_THAT(draw_between(scene, 0.8f, 0.2f).at(24, 20), IsColor(blue));
    scene.state(D3DRS_WRAP9, D3DWRAP_U);
    CHECK_THAT(draw_between(scene, 0.8f, 0.2f).at(24, 20), IsColor(white));
}

TEST_CASE("clip planes are in world space, or after a vertex shader in clip space", "[clipping]") {
    Scene scene;
    scene.clip_plane(1, {1, 0, 0, 0.01f}).clip_plane(2, {-1, 0, 0, -5}).clip_plane(4, {0, 1, 0, -0.51f});
    scene.state(D3DRS_CLIPPLANEENABLE, D3DCLIPPLANE1 | D3DCLIPPLANE4).transform(D3DTS_VIEW, translation(0.5f, 0, 0));
    SECTION("fixed function") {
        const Picture picture = scene.draw_quad({.left = -2});
        CHECK(picture.count(white) == 16 * 16);
        CHECK_THAT(picture.at(48, 15), IsColor(white));
    }
    SECTION("a shader") {
        const Picture picture = scene.vertex_shader("vs_1_1 \n dcl_position v0 \n mov oPos, v0").draw_quad();
        CHECK(picture.count(white) == 32 * 16);
        CHECK_THAT(picture.at(32, 15), IsColor(white));
    }
}

TEST_CASE("flat shading takes the colours of each triangle's first vertex", "[shade_mode]") {
    Scene scene;
    struct Vertex {
        D3DVECTOR position;
        D3DCOLOR diffuse, specular;
    };
    const std::vector<Vertex> strip{{{-1, 1, 0}, 0xFFFF0000, 0x0000FF},
                                    {{1, 1, 0}, 0xFF00FF00, 0xFF0000},
                                    {{-1, -1, 0}, 0xFF000000, 0},
                                    {{1, -1, 0}, 0xFF000000, 0}};
    scene.state(D3DRS_SHADEMODE, D3DSHADE_FLAT).state(D3DRS_SPECULARENABLE, TRUE);
    scene.pixel_shader(GENERATE("", "ps_1_1 \n add r0, v0, v1")).fvf(D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_SPECULAR);
    const Picture picture = scene.draw(D3DPT_TRIANGLESTRIP, strip).read();
    CHECK_THAT(picture.at(20, 20), IsColor(magenta));
    CHECK_THAT(picture.at(50, 50), IsColor(yellow));
}

TEST_CASE("a point's size comes from the state, the vertex or the shader, within limits", "[points]") {
    Scene scene;
    struct Vertex {
        D3DVECTOR position;
        float size;
    };
    const auto area = [&](DWORD fvf) { return draw_point(scene, fvf, Vertex{middle, 10}).count(white); };
    scene.state(D3DRS_POINTSIZE, 6.0f);
    CHECK(area(D3DFVF_XYZ) == 6 * 6);
    CHECK(area(D3DFVF_XYZ | D3DFVF_PSIZE) == 10 * 10);
    scene.state(D3DRS_POINTSIZE_MAX, 8.0f);
    CHECK(area(D3DFVF_XYZ | D3DFVF_PSIZE) == 8 * 8);
    scene.vertex_shader("vs_1_1 \n dcl_position v0 \n mov oPos, v0 \n mov oPts, c0.x").vertex_constant(0, {2, 0, 0, 0});
    CHECK(area(D3DFVF_XYZ) == 2 * 2);
    scene.state(D3DRS_POINTSIZE_MIN, 4.0f);
    CHECK(area(D3DFVF_XYZ) == 4 * 4);
    scene.state(D3DRS_POINTSIZE_MIN, 0.0f).vertex_constant(0, {});
    CHECK(area(D3DFVF_XYZ) == 0);
}

TEST_CASE("a scaled point has viewport height * size / sqrt(A + B d + C d^2)", "[points]") {
    Scene scene;
    scene.state(D3DRS_POINTSCALEENABLE, TRUE)
        .state(D3DRS_POINTSIZE, 0.75f)
        .transform(D3DTS_PROJECTION, scaling(1, 1, 0));
    scene.state(D3DRS_POINTSCALE_A, 2.0f).state(D3DRS_POINTSCALE_B, 1.0f).state(D3DRS_POINTSCALE_C, 3.0f);
    CHECK(draw_point(scene, D3DFVF_XYZ, D3DVECTOR{middle.x, middle.y, 2}).count(white) == 12 * 12);
}

TEST_CASE("a point sprite has its own coordinates in every stage", "[points]") {
    Scene scene;
    scene.state(D3DRS_POINTSPRITEENABLE, TRUE).state(D3DRS_POINTSIZE, 16.0f);
    scene.texture(0, color_texels(2, 1, {red, black})).texture(1, color_texels(1, 2, {green, black}));
    scene.color_op(1, D3DTOP_ADD).pixel_shader(GENERATE("", "ps_1_1 \n tex t0 \n tex t1 \n add r0, t0, t1"));
    const Picture picture = draw_point(scene, D3DFVF_XYZ, middle);
    CHECK_THAT(picture.at(28, 28), IsColor(yellow));
    CHECK_THAT(picture.at(36, 28), IsColor(green));
    CHECK_THAT(picture.at(28, 36), IsColor(red));
    INFO("but a triangle keeps those of its vertices");
    CHECK_THAT(scene.draw_quad().at(48, 16), IsColor(green));
}
