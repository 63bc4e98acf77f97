// Loads textures until that fails, in a 32-bit process without the large-address flag.
#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <iostream>
#include <thread>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

struct Load {
    UINT edge;
    bool draws_each;
    size_t least_megabytes;  // Wine 8's own Direct3D reaches this.
};
constexpr Load loads[] = {{64, false, 1487}, {256, false, 1599}, {1024, false, 1572}, {2048, false, 1488},
                          {64, true, 713},   {256, true, 674},   {1024, true, 768},   {2048, true, 720}};

// Reading it back shows whether the texture is the right one.
Color color_of(size_t number) { return Color::from(0xFF000000 | static_cast<D3DCOLOR>(number + 1) * 0x1F3B57); }

HRESULT load(IDirect3DDevice9& device, UINT edge, const Color& color, ComPtr<IDirect3DTexture9>& texture) {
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

}  // namespace

TEST_CASE("Load textures until the address space is full", "[.fill]") {
    const char* row = std::getenv("TEST_LOAD");
    REQUIRE(row);
    REQUIRE(std::stoul(row) < std::size(loads));
    const Load& chosen = loads[std::stoul(row)];
    const UINT edge = chosen.edge;
    Scene9 scene;
    std::vector<ComPtr<IDirect3DTexture9>> textures;
    textures.reserve(1 << 18);
    HRESULT result = D3D_OK;
    for (ComPtr<IDirect3DTexture9> next;
         SUCCEEDED(result = load(scene.device9(), edge, color_of(textures.size()), next));) {
        if (chosen.draws_each && !IsColor(color_of(textures.size())).match(draw_first_row(scene, next))) break;
        textures.push_back(std::move(next));
    }
    const uint64_t megabytes = uint64_t{textures.size()} * edge * edge * sizeof(D3DCOLOR) >> 20;
    std::cout << megabytes << " MB of managed textures were loaded" << std::endl;
    CHECK((result == E_OUTOFMEMORY || result == D3DERR_OUTOFVIDEOMEMORY));
    REQUIRE(megabytes >= chosen.least_megabytes);

    // This draw needs a program that the driver has not compiled yet.
    scene.color_op(0, D3DTOP_SELECTARG1).state(D3DRS_ALPHATESTENABLE, TRUE);
    for (const size_t number : {size_t{0}, textures.size() / 2, textures.size() - 1})
        CHECK_THAT(draw_first_row(scene, textures[number]), IsColor(color_of(number)));
    scene.present();

    textures.resize(textures.size() / 2);
    CHECK(load(scene.device9(), edge, green, textures.back()) == D3D_OK);
    CHECK_THAT(draw_first_row(scene, textures.back()), IsColor(green));
}

TEST_CASE("Create and sample dynamic textures until one is refused", "[.fill_default]") {
    Scene9 scene;
    std::vector<ComPtr<IDirect3DTexture9>> textures(4096);
    HRESULT result = D3D_OK;
    for (ComPtr<IDirect3DTexture9>& next : textures) {
        result =
            scene->CreateTexture(512, 512, 1, D3DUSAGE_DYNAMIC, D3DFMT_A8R8G8B8, D3DPOOL_DEFAULT, next.put(), nullptr);
        if (FAILED(result)) break;
        scene->SetTexture(0, next.get());
        scene.draw(Quad{});
    }
    CHECK(result == D3DERR_OUTOFVIDEOMEMORY);
    scene.color_op(0, D3DTOP_SELECTARG1, D3DTA_TFACTOR).state(D3DRS_TEXTUREFACTOR, green);
    CHECK_THAT(scene.draw_quad().centre(), Shows(green));
    CHECK_THAT(scene.log(), !Catch::Contains("memory"));
}

TEST_CASE("Load textures beside a thread that allocates", "[.fill_beside_thread]") {
    std::atomic<bool> done = false;
    int failures = 0;
    std::thread other([&] {
        for (; !done; Sleep(0)) {
            void* memory = VirtualAlloc(nullptr, 4 << 20, MEM_RESERVE, PAGE_READWRITE);
            failures += !memory;
            VirtualFree(memory, 0, MEM_RELEASE);
        }
    });
    // The game has little left, so that every check finds the address space nearly full.
    std::vector<void*> reserved(80);
    Scene9 scene;
    scene.draw_quad();
    for (void*& block : reserved) block = VirtualAlloc(nullptr, 16 << 20, MEM_RESERVE, PAGE_READWRITE);
    std::vector<ComPtr<IDirect3DTexture9>> textures;
    HRESULT result = D3D_OK;
    while (SUCCEEDED(result))
        result = scene->CreateTexture(256, 256, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_SYSTEMMEM, textures.emplace_back().put(),
                                      nullptr);
    done = true;
    other.join();
    CHECK(result == E_OUTOFMEMORY);
    CHECK(textures.size() > 400);
    CHECK(failures == 0);
}

#ifndef _WIN64
TEST_CASE("Looking for free address space never makes another thread's allocation fail", "[lifetime]") {
    CHECK(run_child("[fill_beside_thread]") == 0);
}
#endif

TEST_CASE("A device keeps working when the default pool has filled the address space", "[.address_space]") {
    CHECK(run_child("[fill_default]") == 0);
}

TEST_CASE("A device keeps working when textures have filled the address space", "[.address_space]") {
    REQUIRE(sizeof(void*) == 4);
    const size_t row = GENERATE(range(size_t{0}, std::size(loads)));
    CAPTURE(row);
    CHECK(run_child("[fill]", {{"TEST_LOAD", std::to_string(row)}}) == 0);
}

}  // namespace reglaze::test
