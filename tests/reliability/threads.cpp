// Tests a multithreaded device that four threads use while the window's thread resets it.
#include <algorithm>
#include <atomic>
#include <cstring>
#include <thread>

#include "tests/rendering/harness/device_pool.h"
#include "tests/rendering/harness/versions.h"
#include "tools/client/window.h"

namespace reglaze::test {
namespace {

constexpr UINT edge = 8;

struct Vertex {
    float x, y, z, u, v;
};
constexpr Vertex triangle[] = {{-1, -1, 0, 0, 0}, {-1, 1, 0, 0, 1}, {1, 1, 0, 1, 1}};

// Catch2's assertions work on one thread only, so this returns whether all went well.
template <class Version>
bool load_and_draw(typename Version::Device& device, DWORD color) {
    constexpr DWORD fvf = D3DFVF_XYZ | D3DFVF_TEX1;
    ComPtr<typename Version::Texture> texture;
    ComPtr<typename Version::Surface> level;
    ComPtr<typename Version::VertexBuffer> vertices;
    D3DLOCKED_RECT texels{};
    typename Version::Locked memory = nullptr;
    if (FAILED(create(device, &Version::Device::CreateTexture, edge, edge, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED,
                      texture.put())) ||
        FAILED(create(device, &Version::Device::CreateVertexBuffer, sizeof triangle, 0, fvf, D3DPOOL_MANAGED,
                      vertices.put())) ||
        FAILED(texture->LockRect(0, &texels, nullptr, 0)) || FAILED(vertices->Lock(0, 0, &memory, 0)))
        return false;
    std::fill_n(static_cast<DWORD*>(texels.pBits), edge * edge, color);
    std::memcpy(memory, triangle, sizeof triangle);
    texture->UnlockRect(0);
    vertices->Unlock();

    // Another thread may change any of this before the draws, which then draw something else or fail.
    device.SetTexture(0, texture.get());
    if constexpr (Version::is_8) {
        device.SetVertexShader(fvf);
        device.SetStreamSource(0, vertices.get(), sizeof(Vertex));
    } else {
        device.SetFVF(fvf);
        device.SetStreamSource(0, vertices.get(), 0, sizeof(Vertex));
    }
    device.DrawPrimitive(D3DPT_TRIANGLELIST, 0, 1);
    device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, triangle, sizeof(Vertex));
    ComPtr<typename Version::BaseTexture> anyones;
    device.GetTexture(0, anyones.put());
    if (anyones) anyones->PreLoad();

    return SUCCEEDED(texture->GetSurfaceLevel(0, level.put())) &&
           SUCCEEDED(level->LockRect(&texels, nullptr, D3DLOCK_READONLY)) &&
           *static_cast<DWORD*>(texels.pBits) == color && SUCCEEDED(level->UnlockRect());
}

}  // namespace

TEST_CASE("Four threads create, lock and draw while the window's thread resets the device", "[threads]") {
    constexpr unsigned least_resets = 40, least_loads = 2000;
    const SceneOptions options{
        .width = edge, .height = edge, .flags = D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_MULTITHREADED};
    Scene scene(options);
    IDirect3DDevice8* device8 = scene.api() == Api::D3D8 ? &scene.device8() : nullptr;
    IDirect3DDevice9* device9 = device8 ? nullptr : &scene.device9();
    std::atomic<unsigned> loads = 0, failures = 0;
    {
        const auto work = [&](const std::stop_token& stop) {
            while (!stop.stop_requested()) {
                const DWORD color = ++loads;
                failures += !(device8 ? load_and_draw<Api8>(*device8, color) : load_and_draw<Api9>(*device9, color));
                std::this_thread::yield();
            }
        };
        const std::jthread workers[] = {std::jthread(work), std::jthread(work), std::jthread(work), std::jthread(work)};
        for (unsigned resets = 0; resets < least_resets || loads < least_loads; ++resets) {
            require_success(device8 ? device8->Present(nullptr, nullptr, nullptr, nullptr)
                                    : device9->Present(nullptr, nullptr, nullptr, nullptr));
            client::read_messages();
            require_success(device8 ? reset_device(*device8, options) : reset_device(*device9, options));
        }
    }
    CHECK(failures == 0);
    scene.state(D3DRS_LIGHTING, FALSE).clear().texture(0, green);
    CHECK_THAT(scene.draw_quad().centre(), IsColor(green));
}

}  // namespace reglaze::test
