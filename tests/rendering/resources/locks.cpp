// Tests locks: their pointers, pitches and refusals, and when what is written becomes visible.
#include <algorithm>

#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

namespace {

constexpr RECT top_left{0, 0, 4, 4}, bottom_right{12, 12, 16, 16};

// Returns the colour that a 16 x 16 texture shows at one of its texels.
Color texel_of(Scene& scene, Texture texture, UINT x, UINT y) {
    return scene.texture(0, texture).draw_quad().at(4 * x + 2, 4 * y + 2);
}

}  // namespace

TEST_CASE("the pitch is the row rounded up to four bytes", "[locks]") {
    Scene9 scene;
    const auto pitch = [&](UINT width, D3DFORMAT format) {
        return Locked(plain_surface(scene.device9(), width, 8, D3DPOOL_SCRATCH, format).get()).pitch();
    };
    CHECK(pitch(7, D3DFMT_R5G6B5) == 16);
    CHECK(pitch(3, D3DFMT_R8G8B8) == 12);
    CHECK(pitch(9, D3DFMT_L8) == 12);
    CHECK(pitch(3, D3DFMT_YUY2) == 8);
    CHECK(pitch(20, D3DFMT_DXT1) == 40);
    CHECK(pitch(20, D3DFMT_DXT5) == 80);
    CHECK(pitch(20, four_cc("ATI1")) == 20);
    CHECK(pitch(20, four_cc("ATI2")) == 20);
}

TEST_CASE("fresh texels are zero and aligned, with room to overrun by a row", "[locks]") {
    Scene9 scene;
    const Locked memory(com(scene.surface_of(scene.create_texture(blank(32, D3DPOOL_MANAGED)))));
    CHECK(reinterpret_cast<uintptr_t>(memory.row()) % 16 == 0);
    CHECK(std::count(memory.row(), memory.row(33), 0) == 33 * 32);
}

TEST_CASE("levels follow each other in memory, and faces start on 16 bytes", "[locks]") {
    Scene9 scene;
    const Texture cube =
        scene.create_texture({.kind = D3DRTYPE_CUBETEXTURE, .format = D3DFMT_L8, .width = 6, .height = 6, .levels = 3});
    const auto address = [&](UINT level, D3DCUBEMAP_FACES face) {
        return Locked(com(scene.surface_of(cube, level, face))).row<BYTE>();
    };
    const BYTE* first = address(0, D3DCUBEMAP_FACE_POSITIVE_X);
    CHECK(address(2, D3DCUBEMAP_FACE_POSITIVE_X) - first == 8 * 6 + 4 * 3);
    CHECK(address(0, D3DCUBEMAP_FACE_NEGATIVE_X) - first == 64);
}

TEST_CASE("the smallest levels of ATI2 do not share memory", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture({.format = four_cc("ATI2"), .width = 4, .height = 4, .levels = 3});
    const Locked two(com(scene.surface_of(texture, 1))), one(com(scene.surface_of(texture, 2)));
    CHECK(one.row<BYTE>() - two.row<BYTE>() >= 16);
}

TEST_CASE("only what Direct3D lets a game lock can be locked", "[locks]") {
    Scene9 scene;
    D3DLOCKED_RECT memory{};
    const auto locks = [&](Surface surface) {
        const HRESULT result = com(surface)->LockRect(&memory, nullptr, 0);
        CHECK(com(surface)->UnlockRect() == result);
        return result == D3D_OK;
    };
    CHECK_FALSE(locks(scene.back_buffer()));
    CHECK_FALSE(locks(scene.depth_buffer()));
    CHECK_FALSE(locks(scene.create_target(8, 8)));
    CHECK_FALSE(locks(scene.surface_of(scene.create_texture(blank(8, D3DPOOL_DEFAULT)))));
    CHECK_FALSE(locks(scene.surface_of(scene.create_texture(target_texels(8, 8)))));
    CHECK(locks(scene.surface_of(scene.create_texture(blank(8, D3DPOOL_DEFAULT, 1, D3DUSAGE_DYNAMIC)))));
    CHECK(locks(scene.surface_of(
        scene.create_texture({.format = four_cc("ATI2"), .width = 8, .height = 8, .pool = D3DPOOL_DEFAULT}))));
}

TEST_CASE("a second lock fails, and a surplus unlock fails except on a 2D texture", "[locks]") {
    Scene9 scene;
    const auto plain = plain_surface(scene.device9(), 16, 16, D3DPOOL_SYSTEMMEM);
    {
        const Locked first(plain.get(), &top_left);
        D3DLOCKED_RECT second{};
        CHECK(plain->LockRect(&second, &bottom_right, 0) == D3DERR_INVALIDCALL);
    }
    CHECK(plain->UnlockRect() == D3DERR_INVALIDCALL);
    const Texture texture = scene.create_texture(blank(16, D3DPOOL_MANAGED));
    CHECK(com(texture)->UnlockRect(0) == D3D_OK);
    CHECK(com(texture)->UnlockRect(1) == D3DERR_INVALIDCALL);
}

TEST_CASE("nonsensical rectangles and flags are accepted, as on Windows XP", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(16, D3DPOOL_MANAGED));
    IDirect3DSurface9* level = com(scene.surface_of(texture));
    const BYTE* first = Locked(level, nullptr, D3DLOCK_DISCARD | D3DLOCK_NOOVERWRITE | D3DLOCK_READONLY).row<BYTE>();
    CHECK_THAT(texel_of(scene, texture, 3, 2), IsColor(0, 0, 0, 0));
    {
        const RECT too_wide{3, 2, 900, 3};
        const Locked memory(level, &too_wide);
        CHECK(memory.row<BYTE>() - first == 2 * 64 + 3 * 4);
        *memory.row() = red.packed();
    }
    CHECK_THAT(texel_of(scene, texture, 3, 2), IsColor(red));
}

TEST_CASE("in the default pool a compressed lock must be of whole blocks", "[locks]") {
    Scene9 scene;
    const auto surface = plain_surface(scene.device9(), 16, 16, D3DPOOL_DEFAULT, D3DFMT_DXT3);
    D3DLOCKED_RECT memory{};
    const RECT ragged{4, 4, 10, 8};
    CHECK(surface->LockRect(&memory, &ragged, 0) == D3DERR_INVALIDCALL);
    const BYTE* first = Locked(surface.get()).row<BYTE>();
    CHECK(Locked(surface.get(), &bottom_right).row<BYTE>() - first == 3 * 64 + 3 * 16);
}

TEST_CASE("a volume checks its box, and uploads only that box", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(volume_texels(2, 1, 2, {red, red, red, red}));
    auto* volume = static_cast<IDirect3DVolumeTexture9*>(texture.com);
    const auto at = [&](float u, float w) { return scene.draw_quad({.coordinates = {Vec4{u, 0, w, 1}}}).centre(); };
    scene.texture(0, texture).draw({});

    D3DLOCKED_BOX memory{};
    const D3DBOX too_deep{0, 0, 1, 1, 0, 3}, last{1, 0, 2, 1, 1, 2};
    CHECK(volume->LockBox(0, &memory, &too_deep, 0) == D3DERR_INVALIDCALL);
    REQUIRE(volume->LockBox(0, &memory, &last, 0) == D3D_OK);
    CHECK(memory.SlicePitch == 8);
    std::fill_n(static_cast<D3DCOLOR*>(memory.pBits) - 1, 2, green.packed());
    CHECK(volume->UnlockBox(0) == D3D_OK);
    CHECK(volume->UnlockBox(0) == D3DERR_INVALIDCALL);
    CHECK_THAT(at(0.75f, 0.75f), IsColor(green));
    CHECK_THAT(at(0.25f, 0.75f), IsColor(red));
}

TEST_CASE("each draw sees the texels as they were when it was made", "[locks]") {
    Scene9 scene;
    const bool dynamic = GENERATE(false, true);
    const Texture texture =
        scene.create_texture(dynamic ? blank(16, D3DPOOL_DEFAULT, 1, D3DUSAGE_DYNAMIC) : blank(16, D3DPOOL_MANAGED));
    IDirect3DSurface9* level = com(scene.surface_of(texture));
    scene.texture(0, texture);
    paint(level, red, nullptr, dynamic ? D3DLOCK_DISCARD : 0);
    scene.draw({.right = 0});
    paint(level, green, nullptr, dynamic ? D3DLOCK_DISCARD : 0);
    const Picture picture = scene.draw_quad({.left = 0});
    CHECK(picture.count(red) == 32 * 64);
    CHECK(picture.count(green) == 32 * 64);
}

TEST_CASE("a managed texture shows an unannounced write only once it is announced or evicted", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(16, D3DPOOL_MANAGED));
    IDirect3DSurface9* level = com(scene.surface_of(texture));
    paint(level, red);
    scene.texture(0, texture).draw({});
    paint(level, green, nullptr, D3DLOCK_NO_DIRTY_UPDATE);
    CHECK_THAT(texel_of(scene, texture, 1, 1), IsColor(red));

    CHECK(com(texture)->AddDirtyRect(&top_left) == D3D_OK);
    CHECK(com(texture)->AddDirtyRect(&bottom_right) == D3D_OK);
    CHECK(scene.draw_quad().count(green) == 2 * 16 * 16);
    CHECK(scene->EvictManagedResources() == D3D_OK);
    CHECK(scene.draw_quad().count(green) == 64 * 64);
}

TEST_CASE("a pointer outlives its lock, and AddDirtyRect announces writes to every level", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(2, D3DPOOL_MANAGED, 2));
    D3DCOLOR* kept = Locked(com(scene.surface_of(texture, 1))).row();
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT).sampler(0, D3DSAMP_MAXMIPLEVEL, 1).texture(0, texture).draw({});
    *kept = yellow.packed();
    CHECK(com(texture)->AddDirtyRect(&top_left) == D3DERR_INVALIDCALL);
    CHECK(com(texture)->AddDirtyRect(nullptr) == D3D_OK);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(yellow));
}

TEST_CASE("no write is lost when there are many dirty rectangles", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(16, D3DPOOL_MANAGED));
    scene.texture(0, texture).draw({});
    for (LONG step = 0; step < 16; ++step) {
        const RECT texel{step, 15 - step, step + 1, 16 - step};
        paint(com(scene.surface_of(texture)), cyan, &texel);
    }
    CHECK(scene.draw_quad().count(cyan) == 16 * 4 * 4);
}

TEST_CASE("locks and draws take turns on a bound target", "[locks]") {
    Scene9 scene;
    const auto target = lockable_target(scene.device9(), 16, 16);
    scene.target({target.get()}).draw({.diffuse = red});
    CHECK(Locked(target.get(), nullptr, D3DLOCK_READONLY).row(8)[8] == red.packed());
    scene.draw({.diffuse = green});
    CHECK(*Locked(target.get(), &bottom_right, D3DLOCK_READONLY).row() == green.packed());
    paint(target.get(), blue, &top_left);
    CHECK(Locked(target.get(), nullptr, D3DLOCK_READONLY).row(8)[8] == green.packed());
    CHECK(scene.read().count(blue) == 16);
}

TEST_CASE("a multisampled target can be locked", "[locks]") {
    Scene9 scene;
    const Surface target = scene.create_target(16, 16, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_4_SAMPLES);
    scene.target(target).clear(red);
    CHECK(*Locked(com(target), &bottom_right, D3DLOCK_READONLY).row() == red.packed());
    paint(com(target), blue, &bottom_right);
    CHECK(scene.read().count(blue) == 16);
    CHECK_THAT(scene.read().at(12, 12), IsColor(blue));
}

TEST_CASE("a lock that must not wait succeeds after GetRenderTargetData", "[locks]") {
    Scene9 scene;
    const auto copy = plain_surface(scene.device9(), 64, 64, D3DPOOL_SYSTEMMEM);
    REQUIRE(scene->GetRenderTargetData(com(scene.draw({.diffuse = red}).back_buffer()), copy.get()) == D3D_OK);
    CHECK(*Locked(copy.get(), nullptr, D3DLOCK_DONOTWAIT).row() == red.packed());
}

TEST_CASE("SetLOD hides the larger levels of a managed texture only", "[locks]") {
    Scene9 scene;
    Texels levels = color_texels(2, 2, {red, red, red, red, green}, 2);
    const bool managed = GENERATE(true, false);
    levels.pool = managed ? D3DPOOL_MANAGED : D3DPOOL_DEFAULT;
    const Texture texture = scene.create_texture(levels);
    scene.texture(0, texture).draw({});
    CHECK(com(texture)->SetLOD(9) == 0);
    CHECK(com(texture)->GetLOD() == (managed ? 1 : 0));
    CHECK_THAT(scene.draw_quad().centre(), IsColor(managed ? green : red));
}

TEST_CASE("generated levels follow locks and draws", "[locks]") {
    Scene9 scene;
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT).sampler(0, D3DSAMP_MAXMIPLEVEL, 4);
    const RECT left{0, 0, 8, 16};
    SECTION("locks") {
        const Texture texture = scene.create_texture(blank(16, D3DPOOL_MANAGED, 0, D3DUSAGE_AUTOGENMIPMAP));
        CHECK(com(texture)->GetLevelCount() == 1);
        paint(com(scene.surface_of(texture)), blue);
        CHECK_THAT(scene.texture(0, texture).draw_quad().centre(), IsColor(blue));
        paint(com(scene.surface_of(texture)), red, &left);
    }
    SECTION("draws") {
        const Texture texture =
            scene.create_texture(blank(16, D3DPOOL_DEFAULT, 0, D3DUSAGE_AUTOGENMIPMAP | D3DUSAGE_RENDERTARGET));
        scene.target(scene.surface_of(texture)).clear(blue);
        com(texture)->GenerateMipSubLevels();
        scene.draw({.right = 0, .diffuse = red}).target(scene.back_buffer()).texture(0, texture);
    }
    CHECK_THAT(scene.draw_quad().centre(), IsColor(0.5f, 0, 0.5f, 1));
}

TEST_CASE("levels generated with the point filter mix nothing", "[locks]") {
    Scene9 scene;
    Texels checks = texels<DWORD>(D3DFMT_X8R8G8B8, 2, 2, {0xFF0000, 0xFF, 0xFF, 0xFF0000});
    checks.usage = D3DUSAGE_AUTOGENMIPMAP;
    const Texture texture = scene.create_texture(checks);
    CHECK(com(texture)->SetAutoGenFilterType(D3DTEXF_NONE) == D3DERR_INVALIDCALL);
    CHECK(com(texture)->SetAutoGenFilterType(D3DTEXF_POINT) == D3D_OK);
    scene.sampler(0, D3DSAMP_MIPFILTER, D3DTEXF_POINT).sampler(0, D3DSAMP_MAXMIPLEVEL, 1).texture(0, texture);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(red) || IsColor(blue));
}

TEST_CASE("a draw sees every patch that was written before it, and no later one", "[locks]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(color_texels(16, 16, std::vector<Color>(256, black)));
    IDirect3DSurface9* level = com(scene.surface_of(texture));
    scene.texture(0, texture);
    // Each draw shows the whole texture in one of sixteen tiles.
    for (LONG n = 0; n < 256; ++n) {
        const RECT texel{n % 16, n / 16, n % 16 + 1, n / 16 + 1};
        paint(level, red, &texel);
        const LONG row = n / 4 % 4;
        const float left = n % 4 / 2.0f - 1 - 1 / 64.0f, top = 1 - row / 2.0f + 1 / 64.0f;
        scene.draw({left, top, left + 0.5f, top - 0.5f});
    }
    const Picture picture = scene.read();
    constexpr UINT unwritten = 15 * 16 / 2;
    CHECK(picture.count(black) == unwritten);
    CHECK(picture.count(red) == 64 * 64 - unwritten);
}
