// Tests UpdateTexture, UpdateSurface, GetRenderTargetData, StretchRect and ColorFill.
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

constexpr RECT top_left{0, 0, 4, 4}, bottom_right{12, 12, 16, 16};

IDirect3DSurface9* top_level(Scene& scene, const Texels& texels) {
    return com(scene.surface_of(scene.create_texture(texels)));
}

}  // namespace

TEST_CASE("UpdateTexture copies the marked rectangles, once", "[copies]") {
    Scene9 scene;
    const Texture source = scene.create_texture(blank(16, D3DPOOL_SYSTEMMEM));
    const Texture first = scene.create_texture(blank(16, D3DPOOL_DEFAULT, 1, GENERATE(0, D3DUSAGE_DYNAMIC)));
    const Texture second = scene.create_texture(blank(16, D3DPOOL_DEFAULT));
    IDirect3DSurface9* level = com(scene.surface_of(source));

    // A new texture is dirty anyway.
    paint(level, red, nullptr, D3DLOCK_NO_DIRTY_UPDATE);
    CHECK(scene.update_texture(source, first).texture(0, first).draw_quad().count(red) == 64 * 64);

    paint(level, green, nullptr, D3DLOCK_NO_DIRTY_UPDATE);
    paint(level, blue, &top_left);
    CHECK(com(source)->AddDirtyRect(&bottom_right) == D3D_OK);
    const Picture picture = scene.update_texture(source, first).draw_quad();
    CHECK(picture.count(blue) == 16 * 16);
    CHECK(picture.count(green) == 16 * 16);

    CHECK(scene.update_texture(source, second).texture(0, second).draw_quad().count({0, 0, 0, 0}) == 64 * 64);
}

TEST_CASE("UpdateTexture starts at the level that has the destination's size", "[copies]") {
    Scene scene;
    std::vector<Color> levels(16, red);
    levels.insert(levels.end(), {green, green, green, green, blue});
    Texels source = color_texels(4, 4, levels, 3);
    source.pool = D3DPOOL_SYSTEMMEM;
    const Texture destination = scene.create_texture(blank(2, D3DPOOL_DEFAULT, 2));
    scene.update_texture(scene.create_texture(source), destination).texture(0, destination);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT).sampler(0, D3DSAMP_MAXMIPLEVEL, 1);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(blue));
}

TEST_CASE("UpdateTexture goes from system memory to the default pool, within one type", "[copies]") {
    Scene9 scene;
    const auto update = [&](const Texels& from, const Texels& to) {
        return scene->UpdateTexture(com(scene.create_texture(from)), com(scene.create_texture(to)));
    };
    Texels cube = blank(4, D3DPOOL_DEFAULT);
    cube.kind = D3DRTYPE_CUBETEXTURE;
    CHECK(update(blank(4, D3DPOOL_MANAGED), blank(4, D3DPOOL_DEFAULT)) == D3DERR_INVALIDCALL);
    CHECK(update(blank(4, D3DPOOL_SYSTEMMEM), blank(4, D3DPOOL_MANAGED)) == D3DERR_INVALIDCALL);
    CHECK(update(blank(4, D3DPOOL_SYSTEMMEM), cube) == D3DERR_INVALIDCALL);
    CHECK(scene->UpdateTexture(nullptr, nullptr) == D3DERR_INVALIDCALL);
}

TEST_CASE("UpdateTexture converts to another colour format", "[copies]") {
    Scene9 scene;
    Texels source = color_texels(1, 1, {magenta});
    source.pool = D3DPOOL_SYSTEMMEM;
    const Texture destination = scene.create_texture({.format = D3DFMT_R5G6B5, .pool = D3DPOOL_DEFAULT});
    scene.update_texture(scene.create_texture(source), destination).texture(0, destination);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(magenta));
}

TEST_CASE("UpdateSurface moves a rectangle", "[copies]") {
    Scene9 scene;
    const auto source = plain_surface(scene.device9(), 16, 16, D3DPOOL_SYSTEMMEM);
    paint(source.get(), red, &bottom_right);
    IDirect3DSurface9* target = com(scene.back_buffer());
    const POINT point{20, 30}, past_the_edge{61, 0}, overflowing{0x7FFFFFFF, 0};
    CHECK(scene->UpdateSurface(source.get(), &bottom_right, target, &point) == D3D_OK);
    CHECK(scene.read().count(red) == 16);
    CHECK_THAT(scene.read().at(20, 33), IsColor(red));

    CHECK(scene->UpdateSurface(source.get(), &top_left, target, &past_the_edge) == D3DERR_INVALIDCALL);
    CHECK(scene->UpdateSurface(source.get(), &top_left, target, &overflowing) == D3DERR_INVALIDCALL);
    CHECK(scene->UpdateSurface(target, &top_left, source.get(), nullptr) == D3DERR_INVALIDCALL);
    CHECK(scene->UpdateSurface(source.get(), nullptr, com(scene.create_target(16, 16, D3DFMT_X8R8G8B8)), nullptr) ==
          D3DERR_INVALIDCALL);
    const Locked lock(source.get());
    CHECK(scene->UpdateSurface(source.get(), nullptr, target, nullptr) == D3DERR_INVALIDCALL);
}

TEST_CASE("UpdateSurface takes whole compressed blocks, or a whole small level", "[copies]") {
    Scene9 scene;
    Texels texels{.format = D3DFMT_DXT5, .width = 8, .height = 8, .levels = 3, .pool = D3DPOOL_SYSTEMMEM};
    const Texture source = scene.create_texture(texels);
    texels.pool = D3DPOOL_DEFAULT;
    const Texture destination = scene.create_texture(texels);
    const auto update = [&](UINT from, UINT to, const POINT& point) {
        return scene->UpdateSurface(com(scene.surface_of(source, from)), nullptr,
                                    com(scene.surface_of(destination, to)), &point);
    };
    CHECK(update(1, 0, {4, 4}) == D3D_OK);
    CHECK(update(2, 2, {0, 0}) == D3D_OK);
    CHECK(update(1, 0, {2, 0}) == D3DERR_INVALIDCALL);
    CHECK(update(2, 0, {0, 0}) == D3DERR_INVALIDCALL);
}

TEST_CASE("GetRenderTargetData needs one size, one format and one sample", "[copies]") {
    Scene9 scene;
    const auto copy = plain_surface(scene.device9(), 8, 8, D3DPOOL_SYSTEMMEM);
    const auto read = [&](Surface target) { return scene->GetRenderTargetData(com(target), copy.get()); };
    CHECK(read(scene.create_target(8, 8)) == D3D_OK);
    CHECK(read(scene.create_target(8, 4)) == D3DERR_INVALIDCALL);
    CHECK(read(scene.create_target(8, 8, D3DFMT_X8R8G8B8)) == D3DERR_INVALIDCALL);
    CHECK(read(scene.create_target(8, 8, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES)) == D3DERR_INVALIDCALL);
}

TEST_CASE("StretchRect scales with the filter that it is given", "[copies]") {
    Scene9 scene;
    Texels pair = color_texels(2, 1, {black, white});
    pair.pool = D3DPOOL_DEFAULT;
    IDirect3DSurface9 *source = top_level(scene, pair), *target = com(scene.back_buffer());
    const RECT eight_wide{8, 8, 16, 9};
    REQUIRE(scene->StretchRect(source, nullptr, target, &eight_wide, D3DTEXF_POINT) == D3D_OK);
    CHECK(scene.read().count(white) == 4);
    REQUIRE(scene->StretchRect(source, nullptr, target, &eight_wide, D3DTEXF_LINEAR) == D3D_OK);
    // The centre of the fourth pixel is 0.375 of the way from one texel's centre to the other's.
    CHECK_THAT(scene.read().at(11, 8), IsColor(0.375f, 0.375f, 0.375f));
    CHECK(scene.read().count(background) == 64 * 64 - 8);
    CHECK(scene->StretchRect(source, nullptr, target, nullptr, D3DTEXF_ANISOTROPIC) == D3DERR_INVALIDCALL);
}

TEST_CASE("StretchRect converts, and a missing alpha becomes one", "[copies]") {
    Scene9 scene;
    const D3DFORMAT format = GENERATE(D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, D3DFMT_X1R5G5B5);
    const Surface source = scene.create_target(64, 64, format);
    REQUIRE(scene->ColorFill(com(source), nullptr, 0x0000FFFF) == D3D_OK);
    REQUIRE(scene->StretchRect(com(source), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_NONE) == D3D_OK);
    CHECK_THAT(scene.read().centre(), IsColor(cyan));
}

TEST_CASE("StretchRect fills one level of a texture from another", "[copies]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(8, D3DPOOL_DEFAULT, 2, D3DUSAGE_RENDERTARGET));
    const Surface upper = scene.surface_of(texture), lower = scene.surface_of(texture, 1);
    REQUIRE(scene->ColorFill(com(upper), &top_left, red.packed()) == D3D_OK);
    REQUIRE(scene->StretchRect(com(upper), nullptr, com(lower), nullptr, D3DTEXF_LINEAR) == D3D_OK);
    CHECK(scene.read(lower).count(red) == 4);
}

TEST_CASE("StretchRect averages the samples of a multisampled target, even while it scales", "[copies]") {
    Scene9 scene;
    const Surface source = scene.create_target(8, 8, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES);
    scene.target(source)
        .clear(black)
        .state(D3DRS_MULTISAMPLEMASK, 0b0101)
        .draw({.left = -2, .top = 2, .right = 2, .bottom = -2});
    REQUIRE(scene->StretchRect(com(source), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_POINT) == D3D_OK);
    CHECK_THAT(scene.read(scene.back_buffer()).centre(), IsColor(0.5f, 0.5f, 0.5f));
}

TEST_CASE("StretchRect writes to targets, and between plain surfaces without scaling", "[copies]") {
    Scene9 scene;
    const auto plain = plain_surface(scene.device9(), 16, 16, D3DPOOL_DEFAULT);
    const auto other = plain_surface(scene.device9(), 16, 16, D3DPOOL_DEFAULT);
    IDirect3DSurface9* target = com(scene.create_target(16, 16));
    const auto stretch = [&](IDirect3DSurface9* from, IDirect3DSurface9* to, const RECT* to_rect = &bottom_right) {
        return scene->StretchRect(from, &top_left, to, to_rect, D3DTEXF_NONE);
    };
    paint(plain.get(), red, &top_left);
    CHECK(stretch(plain.get(), other.get()) == D3D_OK);
    CHECK(Locked(other.get()).row(13)[13] == red.packed());

    const RECT flipped{0, 4, 4, 0};
    CHECK(stretch(plain.get(), target, &flipped) == D3DERR_INVALIDCALL);
    CHECK(stretch(plain.get(), other.get(), nullptr) == D3DERR_INVALIDCALL);
    CHECK(stretch(target, other.get()) == D3DERR_INVALIDCALL);
    CHECK(stretch(target, target) == D3DERR_INVALIDCALL);
    CHECK(stretch(target, top_level(scene, blank(16, D3DPOOL_DEFAULT))) == D3DERR_INVALIDCALL);
    CHECK(stretch(top_level(scene, blank(16, D3DPOOL_MANAGED)), target) == D3DERR_INVALIDCALL);
}

TEST_CASE("StretchRect copies or resolves a whole depth buffer, outside a scene", "[copies]") {
    Scene9 scene;
    const D3DMULTISAMPLE_TYPE samples = GENERATE(D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_4_SAMPLES);
    const Surface own = scene.depth_buffer(), source = scene.create_depth(64, 64, D3DFMT_D24S8, samples);
    scene.target(scene.create_target(64, 64, D3DFMT_A8R8G8B8, samples), source).clear(black, 0.3f);
    CHECK(scene->StretchRect(com(source), nullptr, com(own), nullptr, D3DTEXF_NONE) == D3DERR_INVALIDCALL);
    REQUIRE(scene->EndScene() == D3D_OK);
    CHECK(scene->StretchRect(com(source), &top_left, com(own), &top_left, D3DTEXF_NONE) == D3DERR_INVALIDCALL);
    CHECK(scene->StretchRect(com(source), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_NONE) ==
          D3DERR_INVALIDCALL);
    CHECK(scene->StretchRect(com(source), nullptr, com(own), nullptr, D3DTEXF_NONE) == D3D_OK);
    REQUIRE(scene->BeginScene() == D3D_OK);
    scene.target(scene.back_buffer(), own);
    CHECK_THAT(scene.draw_quad({.z = 0.35f, .diffuse = red}).centre(), IsColor(background));
    CHECK_THAT(scene.draw_quad({.z = 0.25f, .diffuse = blue}).centre(), IsColor(blue));
}

TEST_CASE("copies and fills ignore the state of draws, and leave it as it was", "[copies]") {
    Scene9 scene;
    const RECT scissor{40, 40, 44, 44}, large{8, 8, 24, 24};
    REQUIRE(scene->SetScissorRect(&scissor) == D3D_OK);
    scene.state(D3DRS_SCISSORTESTENABLE, TRUE).state(D3DRS_COLORWRITEENABLE, D3DCOLORWRITEENABLE_RED);
    scene.state(D3DRS_SRGBWRITEENABLE, TRUE).draw({.diffuse = black});
    IDirect3DSurface9* source = com(scene.create_target(2, 2));
    const Color grey{0.4f, 0.4f, 0.4f};
    REQUIRE(scene->ColorFill(source, nullptr, grey.packed()) == D3D_OK);
    REQUIRE(scene->StretchRect(source, nullptr, com(scene.back_buffer()), &large, D3DTEXF_LINEAR) == D3D_OK);
    const Picture picture = scene.draw_quad();
    CHECK(picture.count(grey) == 16 * 16);
    CHECK(picture.count({1, background.g, background.b, background.a}) == 4 * 4);
}

TEST_CASE("ColorFill writes the colour in a plain surface's own format", "[copies]") {
    Scene9 scene;
    const D3DFORMAT format =
        GENERATE(D3DFMT_A8R8G8B8, D3DFMT_R5G6B5, D3DFMT_A16B16G16R16F, D3DFMT_R8G8B8, D3DFMT_R3G3B2, D3DFMT_A8R3G3B2,
                 D3DFMT_DXT1, D3DFMT_DXT3, D3DFMT_DXT5, D3DFMT_YUY2, D3DFMT_UYVY, four_cc("YV12"), four_cc("NV12"));
    CAPTURE(format);
    const auto surface = plain_surface(scene.device9(), 16, 16, D3DPOOL_DEFAULT, format);
    REQUIRE(scene->ColorFill(surface.get(), nullptr, blue.packed()) == D3D_OK);
    REQUIRE(scene->ColorFill(surface.get(), &bottom_right, yellow.packed()) == D3D_OK);
    REQUIRE(scene->StretchRect(surface.get(), nullptr, com(scene.back_buffer()), nullptr, D3DTEXF_POINT) == D3D_OK);
    const Picture picture = scene.read();
    CHECK(picture.count(yellow) == 16 * 16);
    CHECK(picture.count(blue) == 64 * 64 - 16 * 16);
    CHECK_THAT(picture.at(48, 48), IsColor(yellow));
}

TEST_CASE("ColorFill refuses all but targets and plain surfaces of the default pool", "[copies]") {
    Scene9 scene;
    const auto fill = [&](IDirect3DSurface9* surface, const RECT* rect = nullptr) {
        return scene->ColorFill(surface, rect, 0);
    };
    const RECT outside{60, 60, 65, 65}, ragged{1, 0, 4, 4};
    CHECK(fill(plain_surface(scene.device9(), 4, 4, D3DPOOL_SYSTEMMEM).get()) == D3DERR_INVALIDCALL);
    CHECK(fill(top_level(scene, blank(4, D3DPOOL_DEFAULT, 1, D3DUSAGE_DYNAMIC))) == D3DERR_INVALIDCALL);
    CHECK(fill(com(scene.depth_buffer())) == D3DERR_INVALIDCALL);
    CHECK(fill(com(scene.back_buffer()), &outside) == D3DERR_INVALIDCALL);
    CHECK(fill(plain_surface(scene.device9(), 4, 4, D3DPOOL_DEFAULT, D3DFMT_DXT1).get(), &ragged) ==
          D3DERR_INVALIDCALL);
}
