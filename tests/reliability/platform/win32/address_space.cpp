// A 32-bit program without the large-address flag, as this one is, that loads textures until it is refused.
#include <algorithm>
#include <iostream>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

constexpr UINT edge = 1024, megabytes_each = edge * edge * 4 >> 20;

// Reading it back shows whether the texture is the right one.
Color color_of(size_t number) { return Color::from(0xFF0000FF | static_cast<D3DCOLOR>(number) << 12); }

HRESULT load(IDirect3DDevice9& device, const Color& color, ComPtr<IDirect3DTexture9>& texture) {
    D3DLOCKED_RECT locked{};
    HRESULT result = device.CreateTexture(edge, edge, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, texture.put(), nullptr);
    if (SUCCEEDED(result)) result = texture->LockRect(0, &locked, nullptr, 0);
    if (FAILED(result)) return result;
    std::fill_n(static_cast<D3DCOLOR*>(locked.pBits), edge, color.packed());
    return texture->UnlockRect(0);
}

Color draw_first_row(Scene9& scene, const ComPtr<IDirect3DTexture9>& texture) {
    scene->SetTexture(0, texture.get());
    return scene.draw_quad({.coordinates = {Vec4{}}}).centre();
}

void load_until_refused(bool draws_each) {
    Scene9 scene;
    std::vector<ComPtr<IDirect3DTexture9>> textures;
    textures.reserve(4096);
    HRESULT result = D3D_OK;
    for (ComPtr<IDirect3DTexture9> next; SUCCEEDED(result = load(scene.device9(), color_of(textures.size()), next));) {
        if (draws_each && !IsColor(color_of(textures.size())).match(draw_first_row(scene, next))) break;
        textures.push_back(std::move(next));
    }
    std::cout << textures.size() * megabytes_each << " MB of managed textures were loaded" << std::endl;
    CHECK((result == E_OUTOFMEMORY || result == D3DERR_OUTOFVIDEOMEMORY));
    // Loading alone must go beyond what the address space holds beside the driver. With draws the driver's own copies
    // break the space up differently in each run, and the mark is what Wine 8's Direct3D reaches.
    REQUIRE(textures.size() * megabytes_each >= (draws_each ? 764 : 1700));

    // With a program that the driver has yet to compile.
    scene.color_op(0, D3DTOP_SELECTARG1).state(D3DRS_ALPHATESTENABLE, TRUE);
    for (const size_t number : {size_t{0}, textures.size() / 2, textures.size() - 1})
        CHECK_THAT(draw_first_row(scene, textures[number]), IsColor(color_of(number)));
    scene.present();

    textures.resize(textures.size() / 2);
    CHECK(load(scene.device9(), green, textures.back()) == D3D_OK);
    CHECK_THAT(draw_first_row(scene, textures.back()), IsColor(green));
}

}  // namespace

TEST_CASE("Load textures until the address space is full", "[.fill]") { load_until_refused(false); }
TEST_CASE("Load and draw textures until the address space is full", "[.fill_and_draw]") { load_until_refused(true); }

TEST_CASE("A device keeps working when textures have filled the address space", "[.address_space]") {
    if (sizeof(void*) > 4) return;
    CHECK(run_child("[fill]") == 0);
    CHECK(run_child("[fill_and_draw]") == 0);
}

}  // namespace reglaze::test
