// Tests what a shader reads from each format.
#include <algorithm>
#include <cmath>

#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

enum Apis { both, only8, only9 };

struct Sample {
    D3DFORMAT format;
    Apis apis;
    std::vector<BYTE> block;
    Color expected;
};

template <class Value>
std::vector<BYTE> packed(std::initializer_list<Value> values) {
    return bytes_of(std::vector<Value>(values));
}
const auto u8 = packed<BYTE>;
const auto u16 = packed<WORD>;
const auto u32 = packed<DWORD>;
const auto f32 = packed<float>;

// These make the colour half of a DXT block, from red to blue, with every texel a third of the way.
constexpr DWORD endpoints = 0x001FF800, third = 0xAAAAAAAA;

const std::vector<Sample>& samples() {
    // clang-format off
    static const std::vector<Sample> table{
        {D3DFMT_A8R8G8B8,      both,  u32({0xCC336699}),           {0.2f, 0.4f, 0.6f, 0.8f}},
        {D3DFMT_X8R8G8B8,      both,  u32({0x00336699}),           {0.2f, 0.4f, 0.6f, 1}},
        {D3DFMT_A8B8G8R8,      only9, u32({0xCC996633}),           {0.2f, 0.4f, 0.6f, 0.8f}},
        {D3DFMT_X8B8G8R8,      only9, u32({0x00996633}),           {0.2f, 0.4f, 0.6f, 1}},
        {D3DFMT_R8G8B8,        both,  u8({0x99, 0x66, 0x33}),      {0.2f, 0.4f, 0.6f, 1}},
        {D3DFMT_R5G6B5,        both,  u16({6 << 11 | 42 << 5 | 28}), {6 / 31.f, 42 / 63.f, 28 / 31.f, 1}},
        {D3DFMT_A1R5G5B5,      both,  u16({6 << 10 | 15 << 5 | 28}), {6 / 31.f, 15 / 31.f, 28 / 31.f, 0}},
        {D3DFMT_X1R5G5B5,      both,  u16({6 << 10 | 15 << 5 | 28}), {6 / 31.f, 15 / 31.f, 28 / 31.f, 1}},
        {D3DFMT_A4R4G4B4,      both,  u16({0xC369}),               {0.2f, 0.4f, 0.6f, 0.8f}},
        {D3DFMT_X4R4G4B4,      both,  u16({0x0369}),               {0.2f, 0.4f, 0.6f, 1}},
        {D3DFMT_R3G3B2,        both,  u8({0b010'110'01}),          {2 / 7.f, 6 / 7.f, 1 / 3.f, 1}},
        {D3DFMT_A8R3G3B2,      both,  u8({0b010'110'01, 0xCC}),    {2 / 7.f, 6 / 7.f, 1 / 3.f, 0.8f}},
        {D3DFMT_A2R10G10B10,   only9, u32({1 << 30 | 205 << 20 | 409 << 10 | 614}), {0.2f, 0.4f, 0.6f, 1 / 3.f}},
        {D3DFMT_A2B10G10R10,   both,  u32({1 << 30 | 614 << 20 | 409 << 10 | 205}), {0.2f, 0.4f, 0.6f, 1 / 3.f}},
        {D3DFMT_G16R16,        both,  u16({0x3333, 0x6666}),       {0.2f, 0.4f, 1, 1}},
        {D3DFMT_A16B16G16R16,  only9, u16({0x3333, 0x6666, 0x9999, 0xCCCC}), {0.2f, 0.4f, 0.6f, 0.8f}},
        {D3DFMT_A8,            both,  u8({0x66}),                  {0, 0, 0, 0.4f}},
        {D3DFMT_L8,            both,  u8({0x66}),                  {0.4f, 0.4f, 0.4f, 1}},
        {D3DFMT_L16,           only9, u16({0x6600}),               {0.4f, 0.4f, 0.4f, 1}},
        {D3DFMT_A8L8,          both,  u16({0xCC66}),               {0.4f, 0.4f, 0.4f, 0.8f}},
        {D3DFMT_A4L4,          both,  u8({0xC6}),                  {0.4f, 0.4f, 0.4f, 0.8f}},
        {D3DFMT_P8,            both,  u8({1}),                     background},
        {D3DFMT_A8P8,          both,  u16({0x3301}),               {0.2f, 0.4f, 0.6f, 0.2f}},
        {D3DFMT_R16F,          only9, u16({0xB800}),               {-0.5f, 1, 1, 1}},
        {D3DFMT_G16R16F,       only9, u16({0xB800, 0x3400}),       {-0.5f, 0.25f, 1, 1}},
        {D3DFMT_A16B16G16R16F, only9, u16({0xB800, 0x3400, 0x3A00, 0}), {-0.5f, 0.25f, 0.75f, 0}},
        {D3DFMT_R32F,          only9, f32({-0.5f}),                {-0.5f, 1, 1, 1}},
        {D3DFMT_G32R32F,       only9, f32({-0.5f, 0.25f}),         {-0.5f, 0.25f, 1, 1}},
        {D3DFMT_A32B32G32R32F, only9, f32({-0.5f, 0.25f, 0.75f, 0}), {-0.5f, 0.25f, 0.75f, 0}},
        {D3DFMT_V8U8,          both,  u8({0xC0, 0x20}),            {-0.5f, 0.25f, 1, 1}},
        {D3DFMT_V16U16,        both,  u16({0xC000, 0x2000}),       {-0.5f, 0.25f, 1, 1}},
        {D3DFMT_Q8W8V8U8,      both,  u8({0xC0, 0x20, 0x7F, 0x80}), {-0.5f, 0.25f, 1, -1}},
        {D3DFMT_Q16W16V16U16,  only9, u16({0xC000, 0x2000, 0x7FFF, 0x8000}), {-0.5f, 0.25f, 1, -1}},
        {D3DFMT_L6V5U5,        both,  u16({21 << 10 | 17 << 5 | 16}), {-1, -15 / 16.f, 1 / 3.f, 1}},
        {D3DFMT_X8L8V8U8,      both,  u8({0xC0, 0x20, 0xCC, 0}),   {-0.5f, 0.25f, 0.8f, 1}},
        {D3DFMT_A2W10V10U10,   both,  u32({1 << 30 | 511 << 20 | 128 << 10 | 768}), {-0.5f, 0.25f, 1, 1 / 3.f}},
        // This is W11V11U10.
        {D3DFORMAT(65),        only8, u32({768 << 21 | 256 << 10 | 768}), {-0.5f, 0.25f, 0.75f, 1}},
        {D3DFMT_CxV8U8,        only9, u8({0xC0, 0x40}),            {-0.5f, 0.5f, std::sqrt(0.5f), 1}},
        {D3DFMT_YUY2,          both,  u8({81, 90, 81, 240}),       red},
        {D3DFMT_UYVY,          both,  u8({240, 41, 110, 41}),      blue},
        {D3DFMT_DXT1,          both,  u32({endpoints, third}),     {2 / 3.f, 0, 1 / 3.f, 1}},
        {D3DFMT_DXT1,          both,  u32({0xF800001F, 0xFFFFFFFF}), {0, 0, 0, 0}},
        {D3DFMT_DXT2,          both,  u32({0xCCCCCCCC, 0xCCCCCCCC, endpoints, third}), {2 / 3.f, 0, 1 / 3.f, 0.8f}},
        {D3DFMT_DXT3,          both,  u32({0x33333333, 0x33333333, endpoints, third}), {2 / 3.f, 0, 1 / 3.f, 0.2f}},
        {D3DFMT_DXT4,          both,  u32({0xFFFF00FF, 0xFFFFFFFF, endpoints, third}), {2 / 3.f, 0, 1 / 3.f, 1 / 7.f}},
        {D3DFMT_DXT5,          both,  u32({0x2492FF00, 0x49249249, endpoints, third}), {2 / 3.f, 0, 1 / 3.f, 0.2f}},
        {four_cc("ATI1"),      both,  u32({0x66, 0}),              {0.4f, 0.4f, 0.4f, 0.4f}},
        {four_cc("ATI2"),      both,  u32({0x33, 0, 0xCC, 0}),     {0.8f, 0.2f, 1, 1}},
    };
    // clang-format on
    return table;
}

bool is_video(D3DFORMAT format) { return format == D3DFMT_YUY2 || format == D3DFMT_UYVY; }

Texels filled_with(const Sample& sample, D3DRESOURCETYPE kind, D3DPOOL pool) {
    const UINT texels_per_block = is_video(sample.format) ? 2 : sample.format > 0xFFFF ? 16 : 1;
    Texels texels{.kind = kind, .format = sample.format, .width = 4, .height = 4, .pool = pool};
    for (UINT block = 0; block < (kind == D3DRTYPE_CUBETEXTURE ? 6 : 1) * 16 / texels_per_block; ++block)
        texels.bytes.insert(texels.bytes.end(), sample.block.begin(), sample.block.end());
    return texels;
}

float from_srgb(float value) { return std::pow((value + 0.055f) / 1.055f, 2.4f); }

Color biased(const Color& c) { return {c.r / 2 + 0.5f, c.g / 2 + 0.5f, c.b / 2 + 0.5f, c.a / 2 + 0.5f}; }

// Leaves a texture of this format on stage 0, holding a depth of 0.25 in its left half and 0.75 in its right.
void draw_depth_texture(Scene& scene, D3DFORMAT format) {
    const Texture depth = scene.create_texture(target_texels(64, 64, format, D3DUSAGE_DEPTHSTENCIL));
    scene.target(scene.back_buffer(), scene.surface_of(depth)).clear(D3DCLEAR_ZBUFFER, {}, black, 0.75f);
    scene.draw({.right = 0, .z = 0.25f}).target(scene.back_buffer()).texture(0, depth);
}

}  // namespace

TEST_CASE("a border colour stands in for the texels of a signed format as it does for any other", "[formats]") {
    Scene scene;
    scene.pixel_shader("ps_1_1 \n def c0, 0.5, 0.5, 0.5, 0.5 \n tex t0 \n mad r0, t0, c0, c0");
    scene.texture(0, bump_texel(-1, -1, 1)).sampler(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
    scene.sampler(0, D3DSAMP_BORDERCOLOR, Color{0, 0.5f, 0, 1});
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{3, 0.5f, 0, 1}}}).centre(), IsColor(0.5f, 0.75f, 0.5f));
}

TEST_CASE("X8L8V8U8 keeps each step of its channels, also under filtering", "[formats]") {
    Scene9 scene;
    scene.pixel_shader("ps_2_0 \n dcl t0 \n dcl_2d s0 \n texld r0, t0, s0 \n mad r0, r0, c0, c1 \n mov oC0, r0");
    scene.texture(0, texels<BYTE>(D3DFMT_X8L8V8U8, 2, 1, {0xFF, 0, 1, 0, 1, 2, 3, 0}));
    scene.sampler(0, D3DSAMP_MAGFILTER, D3DTEXF_LINEAR).sampler(0, D3DSAMP_MINFILTER, D3DTEXF_LINEAR);
    // One step of any channel becomes 0.1 in the picture, and zero becomes 0.5.
    const float magnify[] = {12.7f, 12.7f, 25.5f, 0, 0.5f, 0.5f, 0.5f, 1};
    REQUIRE(scene->SetPixelShaderConstantF(0, magnify, 2) == D3D_OK);
    const auto at = [&](float u) { return scene.draw_quad({.coordinates = {Vec4{u, 0.5f, 0, 1}}}).centre(); };
    CHECK_THAT(at(0.25f), IsColor(0.4f, 0.5f, 0.6f, 1));
    CHECK_THAT(at(0.5f), IsColor(0.5f, 0.6f, 0.7f, 1));
    CHECK_THAT(at(0.75f), IsColor(0.6f, 0.7f, 0.8f, 1));
}

TEST_CASE("every format samples as documented, in every kind of texture", "[formats]") {
    Scene scene;
    const D3DRESOURCETYPE kind = GENERATE(D3DRTYPE_TEXTURE, D3DRTYPE_CUBETEXTURE, D3DRTYPE_VOLUMETEXTURE);
    scene.pixel_shader("ps_1_1 \n def c0, 0.5, 0.5, 0.5, 0.5 \n tex t0 \n mad r0, t0, c0, c0");
    scene.palette(0, {black, background});
    for (const Sample& sample : samples()) {
        if (sample.apis == (scene.api() == Api::D3D8 ? only9 : only8)) continue;
        if (is_video(sample.format) && kind != D3DRTYPE_TEXTURE) continue;
        for (const D3DPOOL pool : {D3DPOOL_MANAGED, D3DPOOL_DEFAULT}) {
            CAPTURE(kind, sample.format, pool);
            scene.texture(0, filled_with(sample, kind, pool));
            CHECK_THAT(scene.draw_quad().centre(), IsColor(biased(sample.expected)));
        }
    }
}

TEST_CASE("no colour format is offered that the table of samples lacks", "[formats]") {
    Scene9 scene;
    for (DWORD number = 0; number < 200; ++number) {
        const auto format = static_cast<D3DFORMAT>(number);
        const bool has_sample = std::any_of(samples().begin(), samples().end(), [&](const Sample& sample) {
            return sample.format == format && sample.apis != only8;
        });
        const bool is_depth = check_format(scene.device9(), D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_SURFACE, format) == D3D_OK;
        const bool offered = check_format(scene.device9(), 0, D3DRTYPE_TEXTURE, format) == D3D_OK;
        CAPTURE(number);
        CHECK((offered && !is_depth) == (has_sample && format != D3DFMT_R8G8B8));
    }
}

TEST_CASE("every format that is offered as a target keeps what is drawn into it", "[formats]") {
    Scene9 scene;
    int targets = 0;
    for (const Sample& sample : samples()) {
        if (check_format(scene.device9(), D3DUSAGE_RENDERTARGET, D3DRTYPE_TEXTURE, sample.format) != D3D_OK) continue;
        CAPTURE(sample.format);
        ++targets;
        const Texture target = scene.create_texture(target_texels(4, 4, sample.format));
        scene.texture(0, Texture{}).target(scene.surface_of(target)).draw({.diffuse = {0.4f, 0.4f, 1, 1}});
        const Color drawn = scene.target(scene.back_buffer()).texture(0, target).draw_quad().centre();
        CHECK(drawn.r == Approx(0.4f).margin(1 / 31.f));
        CHECK(drawn.a == 1);
    }
    CHECK(targets >= 13);
}

TEST_CASE("a compressed volume has its blocks and texels in order", "[formats]") {
    Scene scene;
    constexpr DWORD red_to_green = 0x07E0F800, left_half_first = 0x50505050;
    Texels volume = texels<DWORD>(D3DFMT_DXT1, 8, 4, {0, 0, 0, 0, red_to_green, left_half_first, 0x001F, 0});
    volume.kind = D3DRTYPE_VOLUMETEXTURE;
    volume.depth = 2;
    scene.texture(0, volume);
    const auto at = [&](float u) { return scene.draw_quad({.coordinates = {Vec4{u, 0.5f, 0.75f, 1}}}).centre(); };
    CHECK_THAT(at(0.2f), IsColor(red));
    CHECK_THAT(at(0.3f), IsColor(green));
    CHECK_THAT(at(0.7f), IsColor(blue));
}

TEST_CASE("a palettised texture follows the current palette", "[formats]") {
    Scene scene;
    scene.palette(3, {red, green}).texture(0, texels<BYTE>(D3DFMT_P8, 1, 1, {1}));
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
    CHECK_THAT(scene.palette(7, {red, blue}).draw_quad().centre(), IsColor(blue));
    CHECK_THAT(scene.palette(7, {red, background}).draw_quad().centre(), IsColor(background));
}

TEST_CASE("sRGB is read from the formats that offer it and no others", "[formats]") {
    Scene9 scene;
    scene.sampler(0, D3DSAMP_SRGBTEXTURE, TRUE);
    const float linear = from_srgb(0.6f);
    CHECK(check_format(scene.device9(), D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, D3DFMT_X8R8G8B8) == D3D_OK);
    scene.texture(0, texels<DWORD>(D3DFMT_X8R8G8B8, 1, 1, {0x999999}));
    CHECK_THAT(scene.draw_quad().centre(), IsColor(linear, linear, linear, 1));
    CHECK(check_format(scene.device9(), D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, D3DFMT_L8) == D3DERR_NOTAVAILABLE);
    scene.texture(0, texels<BYTE>(D3DFMT_L8, 1, 1, {0x99}));
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.6f, 0.6f, 0.6f, 1));
}

TEST_CASE("a 16-bit texture is read as sRGB, and follows what is drawn into it", "[formats]") {
    Scene9 scene;
    CHECK(check_format(scene.device9(), D3DUSAGE_QUERY_SRGBREAD, D3DRTYPE_TEXTURE, D3DFMT_A4R4G4B4) == D3D_OK);
    CHECK(check_format(scene.device9(), D3DUSAGE_QUERY_SRGBWRITE, D3DRTYPE_TEXTURE, D3DFMT_A4R4G4B4) ==
          D3DERR_NOTAVAILABLE);
    const Texture texture = scene.create_texture(target_texels(4, 4, D3DFMT_A4R4G4B4));
    for (const float level : {0.4f, 0.8f}) {
        scene.target(scene.surface_of(texture)).clear({level, 0, 1, level}).target(scene.back_buffer());
        scene.texture(0, texture).sampler(0, D3DSAMP_SRGBTEXTURE, TRUE);
        CHECK_THAT(scene.draw_quad().centre(), IsColor(from_srgb(level), 0, 1, level));
        CHECK_THAT(scene.sampler(0, D3DSAMP_SRGBTEXTURE, FALSE).draw_quad().centre(), IsColor(level, 0, 1, level));
    }
}

TEST_CASE("StretchRect converts planar video", "[formats]") {
    Scene9 scene;
    const bool interleaved = GENERATE(false, true);
    const auto video =
        plain_surface(scene.device9(), 4, 4, D3DPOOL_DEFAULT, interleaved ? four_cc("NV12") : four_cc("YV12"));
    {
        const Locked memory(video.get());
        REQUIRE(memory.pitch() == 4);
        // The picture is red above blue.
        std::vector<BYTE> bytes(8, 81);
        bytes.resize(16, 41);
        const std::vector<BYTE> v_then_u{240, 240, 110, 110, 90, 90, 240, 240},
            uv{90, 240, 90, 240, 240, 110, 240, 110};
        std::copy(bytes.begin(), bytes.end(), memory.row<BYTE>());
        std::copy_n((interleaved ? uv : v_then_u).begin(), 8, memory.row<BYTE>(4));
    }
    REQUIRE(scene->StretchRect(video.get(), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_POINT) == D3D_OK);
    CHECK_THAT(scene.read().at(50, 30), IsColor(red));
    CHECK_THAT(scene.read().at(50, 34), IsColor(blue));
}

TEST_CASE("an ordinary depth texture is sampled as a shadow comparison", "[formats]") {
    Scene9 scene;
    const D3DFORMAT format =
        GENERATE(D3DFMT_D16, D3DFMT_D24S8, D3DFMT_D24X8, D3DFMT_D24FS8, D3DFMT_D16_LOCKABLE, D3DFMT_D32F_LOCKABLE);
    CAPTURE(format);
    draw_depth_texture(scene, format);
    scene.pixel_shader(show_texture);
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0.2f, 0.5f, 0.5f, 1}}}).centre(), IsColor(0, 0, 0, 0));
    CHECK_THAT(scene.draw_quad({.coordinates = {Vec4{0.8f, 0.5f, 0.5f, 1}}}).centre(), IsColor(1, 1, 1, 1));
}

TEST_CASE("INTZ, DF16 and DF24 are sampled as depth", "[formats]") {
    Scene9 scene;
    const D3DFORMAT format = GENERATE(four_cc("INTZ"), four_cc("DF16"), four_cc("DF24"));
    CAPTURE(format);
    REQUIRE(check_format(scene.device9(), D3DUSAGE_DEPTHSTENCIL, D3DRTYPE_TEXTURE, format) == D3D_OK);
    draw_depth_texture(scene, format);
    const Color expected = format == four_cc("INTZ") ? Color{0.25f, 0.25f, 0.25f, 0.25f} : Color{0.25f, 0, 0, 1};
    CHECK_THAT(scene.pixel_shader(show_texture).draw_quad().at(10, 10), IsColor(expected));
}

TEST_CASE("a depth buffer can be sampled while it is bound", "[formats]") {
    Scene9 scene;
    const Texture depth = scene.create_texture(target_texels(64, 64, four_cc("INTZ"), D3DUSAGE_DEPTHSTENCIL));
    scene.target(scene.back_buffer(), scene.surface_of(depth)).clear(blue, 0.6f).state(D3DRS_ZWRITEENABLE, FALSE);
    scene.texture(0, depth).pixel_shader(show_texture);
    CHECK_THAT(scene.draw_quad({.z = 0.9f}).centre(), IsColor(blue));
    CHECK_THAT(scene.draw_quad({.z = 0.1f}).centre(), IsColor(0.6f, 0.6f, 0.6f, 0.6f));
}

TEST_CASE("a lockable depth buffer shows and takes depths", "[formats]") {
    Scene9 scene;
    const Surface depth = scene.create_depth(64, 64, D3DFMT_D16_LOCKABLE);
    scene.target(scene.back_buffer(), depth).clear(blue, 0.2f);
    {
        const Locked memory(com(depth));
        CHECK(memory.row<WORD>(5)[5] == 0x3333);
        memory.row<WORD>(9)[3] = 0xFFFF;
    }
    const Picture picture = scene.draw_quad({.diffuse = red});
    CHECK_THAT(picture.at(3, 9), IsColor(red));
    CHECK(picture.count(red) == 1);
}

TEST_CASE("a NULL target can be locked and filled, and lets depth be drawn", "[formats]") {
    Scene9 scene;
    const auto target = lockable_target(scene.device9(), 64, 64, four_cc("NULL"));
    CHECK(Locked(target.get()).pitch() > 0);
    CHECK(scene->ColorFill(target.get(), nullptr, 0xFFFFFFFF) == D3D_OK);
    const Surface depth = scene.depth_buffer();
    scene.target({target.get()}, depth).draw({.right = 0, .z = 0.1f}).target(scene.back_buffer(), depth);
    CHECK(scene.draw_quad({.diffuse = red}).count(red) == 32 * 64);
}
