// Budgets for the costs that llvmpipe hides and a GPU would show.
#include <cstring>

#include "tests/draw_path/counting_device.h"
#include "tools/bench/scenes/objects.h"
#include "tools/bench/scenes/scenes.h"

namespace reglaze::test {
namespace {

// The play scenes draw a share of this.
constexpr unsigned draws = 2000;

struct PlayedScene {
    explicit PlayedScene(const bench::Direct3dScene& scene)
        : device(bench::create_device_for(scene, nullptr)), contents(scene.create(*device, draws)) {
        // Nothing needs to be seen, and llvmpipe then has little to do.
        const RECT corner{0, 0, 1, 1};
        device->SetScissorRect(&corner);
        device->SetRenderState(D3DRS_SCISSORTESTENABLE, TRUE);
    }
    explicit PlayedScene(std::string_view name)
        : PlayedScene(*std::ranges::find(bench::play_scenes(), name, &bench::Direct3dScene::name)) {}

    Work work_of_frames(unsigned count) {
        return device.work_of(count, [&](unsigned frame) {
            device.work_of([&] { contents(frame); });
            LateGpu::end_frame();
            device.work_of([&] { device->Present(nullptr, nullptr, nullptr, nullptr); });
        });
    }

    CountingDevice device;
    bench::Contents contents;
};

bench::Texture create_target(CountingDevice& device, UINT levels, D3DFORMAT format, DWORD usage) {
    bench::Texture texture;
    REQUIRE(device->CreateTexture(8, 8, levels, usage, format, D3DPOOL_DEFAULT, texture.put(), nullptr) == D3D_OK);
    return texture;
}

ComPtr<IDirect3DSurface9> level_of(const bench::Texture& texture, UINT level) {
    ComPtr<IDirect3DSurface9> surface;
    REQUIRE(texture->GetSurfaceLevel(level, surface.put()) == D3D_OK);
    return surface;
}

}  // namespace

TEST_CASE("no play scene waits for a GPU that is two frames behind", "[hardware]") {
    const bench::Direct3dScene& scene = GENERATE(from_range(bench::play_scenes().begin(), bench::play_scenes().end()));
    CAPTURE(scene.name);
    PlayedScene played(scene);
    const LateGpu gpu(2);
    const Work work = played.work_of_frames(4);
    CHECK(work.calls.draws > 0);
    CHECK(work.calls.waits_for_gpu == 0);
    CHECK(work.calls.finishes == 0);
    CHECK(work.calls.flushes == 0);
}

TEST_CASE("a GPU that is further behind is waited for once a frame, at the latency limit", "[hardware]") {
    PlayedScene played("skinned");
    const LateGpu gpu(3);
    CHECK(played.work_of_frames(4).calls.waits_for_gpu == 4);
}

TEST_CASE("a draw with a new mesh, texture and constants makes three GL calls", "[hardware]") {
    const Work work = PlayedScene(GENERATE("level", "world", "skinned", "rebuilt")).work_of_frames(2);
    CHECK(work.calls.draws == work.draws);
    // The rest are the changes of program and sampler at about every eighth draw.
    CHECK(work.calls.bindings <= work.draws * 2 + work.draws / 4);
}

TEST_CASE("applying a state block on a software-processing device uploads only the hardware's constants",
          "[hardware]") {
    const Work work = PlayedScene("effects").work_of_frames(2);
    CHECK(work.streamed_bytes / work.draws < 5 << 10);
}

TEST_CASE("geometry that is rebuilt once a frame is uploaded once a frame", "[hardware]") {
    const Work work = PlayedScene("rebuilt").work_of_frames(2);
    CHECK(work.calls.buffer_writes <= 2 * 8);
    CHECK(work.streamed_bytes < 2 * (5 << 20));
}

TEST_CASE("a dynamic buffer that stops changing stops being copied", "[hardware]") {
    constexpr UINT vertices = 3000;
    CountingDevice device;
    const auto buffer = device.bind_buffer(vertices * stride, D3DUSAGE_DYNAMIC);
    bench::write(*buffer, 0, std::vector<float>(vertices * 3), D3DLOCK_DISCARD);
    const Work work =
        device.work_of(20, [&](unsigned) { device->DrawPrimitive(D3DPT_TRIANGLESTRIP, 0, vertices - 2); });
    CHECK(work.calls.draws == 20);
    CHECK(work.streamed_bytes == 0);
}

TEST_CASE("large draws appended to dynamic buffers never write to a buffer that an earlier draw reads", "[hardware]") {
    constexpr UINT vertices = 3000, slots = 8;
    CountingDevice device;
    const auto positions = device.bind_buffer(slots * vertices * stride, D3DUSAGE_DYNAMIC);
    const auto normals = bench::create_vertices(*device, slots * vertices * stride, D3DUSAGE_DYNAMIC, D3DPOOL_DEFAULT);
    ComPtr<IDirect3DVertexDeclaration9> two_streams;
    if (GENERATE(false, true)) {
        const D3DVERTEXELEMENT9 elements[] = {{0, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_POSITION},
                                              {1, 0, D3DDECLTYPE_FLOAT3, 0, D3DDECLUSAGE_NORMAL},
                                              D3DDECL_END()};
        REQUIRE(device->CreateVertexDeclaration(elements, two_streams.put()) == D3D_OK);
        device->SetVertexDeclaration(two_streams.get());
        device->SetStreamSource(1, normals.get(), 0, stride);
    }
    const std::vector<float> data(vertices * 3);
    const Work work = device.work_of(3 * slots, [&](unsigned n) {
        for (const auto& buffer : {positions, normals})
            bench::write(*buffer, n % slots * vertices * stride, data,
                         n % slots ? D3DLOCK_NOOVERWRITE : D3DLOCK_DISCARD);
        device->DrawPrimitive(D3DPT_TRIANGLELIST, n % slots * vertices, vertices / 3);
    });
    CHECK(work.calls.draws == 3 * slots);
    CHECK(work.calls.buffer_writes == 0);
}

TEST_CASE("sampling a bound depth buffer costs one barrier after each write", "[hardware]") {
    CountingDevice device;
    const auto depth = create_target(device, 1, D3DFMT_D24S8, D3DUSAGE_DEPTHSTENCIL);
    device->SetDepthStencilSurface(level_of(depth, 0).get());
    device->SetRenderState(D3DRS_ZENABLE, TRUE);
    const Work work = device.work_of(30, [&](unsigned n) {
        const bool writes = n % 10 == 0;
        device->SetRenderState(D3DRS_ZWRITEENABLE, writes);
        device->SetTexture(0, writes ? nullptr : depth.get());
        device.draw_from_memory();
    });
    CHECK(work.calls.barriers == 3);
    CHECK(work.calls.image_copies == 0);
}

TEST_CASE("drawing into one level of a bound texture copies at most that level", "[hardware]") {
    CountingDevice device;
    const auto texture = create_target(device, 4, D3DFMT_A8R8G8B8, D3DUSAGE_RENDERTARGET);
    const bool mipmapped = GENERATE(false, true);
    device->SetRenderTarget(0, level_of(texture, 1).get());
    device->SetTexture(0, texture.get());
    device->SetSamplerState(0, D3DSAMP_MIPFILTER, mipmapped ? D3DTEXF_POINT : D3DTEXF_NONE);
    const Work work = device.work_of(10, [&](unsigned) { device.draw_from_memory(); });
    CHECK(work.calls.draws == 10);
    CHECK(work.calls.image_copies == (mipmapped ? 10 : 0));
}

TEST_CASE("patches of a texture go to the driver as they are, into its one storage", "[hardware]") {
    CountingDevice device;
    const auto atlas = bench::create_texture(*device, 256, 0);
    device->SetTexture(0, atlas.get());
    const Work work = device.work_of(200, [&](unsigned n) {
        bench::fill(*atlas, {0, 0, 16, 16}, n);
        device.draw_from_memory();
    });
    CHECK(work.calls.bgra_uploads == 200);
    CHECK(work.calls.image_copies == 0);
    CHECK(work.calls.finishes == 0);
}

}  // namespace reglaze::test
