// A driver or an overlay may call Direct3D from inside a swap, which is on the render thread. A deadlock here ends in
// the test runner's timeout.
#include <atomic>
#include <thread>

#include "tests/drivers/overlay.h"
#include "tests/rendering/harness/own_device.h"

namespace reglaze::test {
namespace {

constexpr int frames = 20;

// Catch2's checks are for one thread, so the overlay only counts. Returns whether the read-back shows the fill.
bool fill_and_read_back(IDirect3DDevice9& device, D3DCOLOR color) {
    ComPtr<IDirect3DSurface9> target;
    D3DLOCKED_RECT locked{};
    if (FAILED(device.CreateRenderTarget(4, 4, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, TRUE, target.put(), nullptr)) ||
        FAILED(device.ColorFill(target.get(), nullptr, color)) ||
        FAILED(target->LockRect(&locked, nullptr, D3DLOCK_READONLY)))
        return false;
    const bool right = *static_cast<const D3DCOLOR*>(locked.pBits) == color;
    target->UnlockRect();
    return right;
}

void wait_until(const std::atomic<int>& counter, int value) {
    while (counter < value) std::this_thread::sleep_for(std::chrono::milliseconds(1));
}

}  // namespace

TEST_CASE("An overlay that asks for a device from inside a swap is refused, and the game goes on", "[overlays]") {
    std::atomic<HRESULT> result = D3D_OK;
    const WindowWithOverlay window([&] {
        const ComPtr<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
        D3DPRESENT_PARAMETERS parameters = windowed();
        ComPtr<IDirect3DDevice9> own;
        result =
            direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window.handle, OwnDevice::usual_flags, &parameters, own.put());
    });
    const OwnDevice device(windowed(), window.handle);
    CHECK(device.present() == D3D_OK);
    CHECK(fill_and_read_back(*device.device, green.packed()));
    CHECK(result == D3DERR_NOTAVAILABLE);
}

TEST_CASE("An overlay can use a multithreaded device while the game holds it and waits", "[overlays]") {
    std::atomic<IDirect3DDevice9*> shared = nullptr;
    std::atomic<int> swaps = 0, wrong = 0;
    const WindowWithOverlay window([&] {
        wrong += !fill_and_read_back(*shared, blue.packed());
        wrong += FAILED(shared.load()->Present(nullptr, nullptr, nullptr, nullptr));
        ++swaps;
    });
    const OwnDevice device(windowed(), window.handle, OwnDevice::Plain,
                           OwnDevice::usual_flags | D3DCREATE_MULTITHREADED);
    shared = device.device.get();
    for (int frame = 0; frame < frames; ++frame) {
        CHECK(device.present() == D3D_OK);
        CHECK(fill_and_read_back(*device.device, green.packed()));
        wait_until(swaps, frame + 1);
    }
    CHECK(wrong == 0);
}

TEST_CASE("An overlay that holds the last reference to a device can release it", "[overlays]") {
    std::atomic<IDirect3DDevice9*> shared = nullptr;
    std::atomic<int> steps = 0;
    const WindowWithOverlay window([&] {
        wait_until(steps, 1);
        steps += shared.load()->Release() == 0 ? 1 : 2;
    });
    auto device = client::create_device(*client::create_direct3d(), window.handle, windowed(), D3DCREATE_FPU_PRESERVE);
    shared = device.get();
    device->AddRef();
    device->Present(nullptr, nullptr, nullptr, nullptr);
    CHECK(device.reset() == 1);
    wait_until(steps, ++steps + 1);
    CHECK(steps == 2);
    // The render thread could not wait for itself, so the device is still there for the test to free.
    shared.load()->Release();
}

// Without D3DCREATE_MULTITHREADED, Direct3D lets only one thread call at a time, so the two take turns.
TEST_CASE("An overlay can use a device that is not multithreaded", "[overlays]") {
    std::atomic<IDirect3DDevice9*> shared = nullptr;
    std::atomic<int> presents = 0, swaps = 0, wrong = 0;
    const WindowWithOverlay window([&] {
        wait_until(presents, swaps + 1);
        wrong += !fill_and_read_back(*shared, blue.packed());
        ++swaps;
    });
    const OwnDevice device(windowed(), window.handle);
    shared = device.device.get();
    for (int frame = 0; frame < frames; ++frame) {
        CHECK(device.present() == D3D_OK);
        wait_until(swaps, ++presents);
        CHECK(fill_and_read_back(*device.device, green.packed()));
    }
    CHECK(wrong == 0);
}

}  // namespace reglaze::test
