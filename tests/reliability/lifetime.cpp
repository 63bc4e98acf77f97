// Tests that repeating an operation for a long time does not make the process grow. The tests tagged [full] run for
// longer.
#include <cstdlib>
#include <cstring>

#include "tests/reliability/process.h"
#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/versions.h"

namespace reglaze::test {
namespace {

constexpr UINT edge = 16;

// Plays one frame of a game that creates and releases everything in each frame.
template <class Version>
void play_frame(typename Version::Device& device, unsigned frame) {
    constexpr DWORD fvf = D3DFVF_XYZ | D3DFVF_TEX1;
    constexpr float triangle[] = {-1, -1, 0, 0, 0, -1, 1, 0, 0, 1, 1, 1, 0, 1, 1};
    ComPtr<typename Version::Texture> texture, target;
    ComPtr<typename Version::VertexBuffer> vertices;
    ComPtr<typename Version::Surface> surface;
    ComPtr<IDirect3DQuery9> query;
    const D3DFORMAT format = D3DFMT_A8R8G8B8;
    require_success(
        create(device, &Version::Device::CreateTexture, edge, edge, 0, 0, format, D3DPOOL_MANAGED, texture.put()));
    require_success(create(device, &Version::Device::CreateTexture, edge, edge, 1, D3DUSAGE_RENDERTARGET, format,
                           D3DPOOL_DEFAULT, target.put()));
    require_success(
        create(device, &Version::Device::CreateVertexBuffer, sizeof triangle, 0, fvf, D3DPOOL_DEFAULT, vertices.put()));
    typename Version::Locked memory = nullptr;
    require_success(vertices->Lock(0, 0, &memory, 0));
    std::memcpy(memory, triangle, sizeof triangle);
    vertices->Unlock();
    target->GetSurfaceLevel(0, surface.put());
    device.SetTexture(0, texture.get());
    if constexpr (Version::is_8) {
        device.SetRenderTarget(surface.get(), nullptr);
        device.SetVertexShader(fvf);
        device.SetStreamSource(0, vertices.get(), sizeof triangle / 3);
    } else {
        device.SetRenderTarget(0, surface.get());
        device.SetFVF(fvf);
        device.SetStreamSource(0, vertices.get(), 0, sizeof triangle / 3);
        // Each border colour is one more sampler object to OpenGL.
        device.SetSamplerState(0, D3DSAMP_ADDRESSU, D3DTADDRESS_BORDER);
        device.SetSamplerState(0, D3DSAMP_BORDERCOLOR, frame);
        require_success(device.CreateQuery(D3DQUERYTYPE_OCCLUSION, query.put()));
        query->Issue(D3DISSUE_BEGIN);
    }
    require_success(device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1));
    if (query) query->Issue(D3DISSUE_END);
    require_success(device.Present(nullptr, nullptr, nullptr, nullptr));
}

void play_frame(const AnyDevice& device, unsigned frame) {
    device.v8 ? play_frame<Api8>(*device.v8, frame) : play_frame<Api9>(*device.v9, frame);
}

void cycle_devices(unsigned cycles) {
    const Api api = each_api();
    check_no_growth(cycles, [&](unsigned cycle) { play_frame(borrow_device(api, {.fresh = true}), cycle); });
}

void cycle_resets(unsigned cycles) {
    const Api api = each_api();
    AnyDevice device = borrow_device(api, {.fresh = true});
    check_no_growth(cycles, [&](unsigned cycle) {
        play_frame(device, cycle);
        const SceneOptions size{.width = 256 + cycle % 2, .height = 256};
        require_success(device.visit([&](auto& either) { return reset_device(either, size); }));
    });
}

void cycle_frames(unsigned frames) {
    const AnyDevice device = borrow_device(each_api(), {.width = edge, .height = edge, .fresh = true});
    check_no_growth(frames, [&](unsigned frame) { play_frame(device, frame); });
}

}  // namespace

TEST_CASE("Devices that come and go leave nothing behind", "[lifetime]") { cycle_devices(6); }
TEST_CASE("Reset leaves nothing behind", "[.growth]") { cycle_resets(30); }
TEST_CASE("Frames that create and release resources leave nothing behind", "[.growth]") { cycle_frames(600); }

// With a cache, a device grows for a while as it loads the programs of earlier runs.
TEST_CASE("A device that stays leaves nothing behind", "[lifetime]") {
    CHECK(run_child("[growth]", {{"REGLAZE_SHADER_CACHE", "0"}}) == 0);
}

TEST_CASE("200 devices leave nothing behind", "[.full]") { cycle_devices(200); }
TEST_CASE("200 Resets leave nothing behind", "[.full]") { cycle_resets(200); }
TEST_CASE("100000 frames leave nothing behind", "[.full]") { cycle_frames(100'000); }

TEST_CASE("A game may exit while its device is busy", "[lifetime]") { CHECK(run_child("[exit]") == 0); }

TEST_CASE("Exit with draws still queued", "[.exit]") {
    Scene9 scene;
    scene.texture(0, green).draw_quad();
    for (const auto operation : {D3DTOP_ADD, D3DTOP_SUBTRACT, D3DTOP_ADDSMOOTH, D3DTOP_DOTPRODUCT3})
        scene.color_op(0, operation).draw(Quad{});
    scene.present();
    std::exit(0);
}

}  // namespace reglaze::test
