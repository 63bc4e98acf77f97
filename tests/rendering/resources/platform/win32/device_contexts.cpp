// Tests GDI on Direct3D's surfaces.
#include "tests/rendering/harness/surfaces.h"

using namespace reglaze::test;

TEST_CASE("GDI reads what Direct3D drew, and Direct3D sees what GDI drew", "[gdi]") {
    Scene9 scene;
    const auto target = lockable_target(scene.device9(), 7, 7, GENERATE(D3DFMT_X8R8G8B8, D3DFMT_R5G6B5));
    scene.target({target.get()}).clear(blue);
    HDC dc = nullptr;
    REQUIRE(target->GetDC(&dc) == D3D_OK);
    CHECK(GetPixel(dc, 6, 6) == RGB(0, 0, 255));
    SetPixel(dc, 5, 1, RGB(255, 0, 0));
    REQUIRE(target->ReleaseDC(dc) == D3D_OK);
    CHECK_THAT(scene.read().at(5, 1), IsColor(red));
    CHECK(scene.read().count(blue) == 48);
}

TEST_CASE("a device context and a lock exclude each other throughout a texture", "[gdi]") {
    Scene9 scene;
    const Texture texture = scene.create_texture(blank(8, D3DPOOL_MANAGED, 2));
    IDirect3DSurface9 *upper = com(scene.surface_of(texture)), *lower = com(scene.surface_of(texture, 1));
    HDC dc = nullptr;
    {
        const Locked lock(lower);
        CHECK(upper->GetDC(&dc) == D3DERR_INVALIDCALL);
    }
    REQUIRE(upper->GetDC(&dc) == D3D_OK);
    D3DLOCKED_RECT memory{};
    CHECK(lower->LockRect(&memory, nullptr, 0) == D3DERR_INVALIDCALL);
    CHECK(lower->ReleaseDC(dc) == D3DERR_INVALIDCALL);
    CHECK(upper->ReleaseDC(dc) == D3D_OK);
    CHECK(upper->ReleaseDC(dc) == D3DERR_INVALIDCALL);
}

TEST_CASE("only lockable surfaces of GDI's formats have a device context", "[gdi]") {
    Scene9 scene;
    HDC dc = nullptr;
    CHECK(com(scene.back_buffer())->GetDC(&dc) == D3DERR_INVALIDCALL);
    CHECK(plain_surface(scene.device9(), 4, 4, D3DPOOL_SYSTEMMEM, D3DFMT_A8L8)->GetDC(&dc) == D3DERR_INVALIDCALL);
}
