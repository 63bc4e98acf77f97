#include "tests/rendering/harness/device_pool.h"

#include <algorithm>
#include <cstdlib>

#include "tools/client/window.h"

namespace reglaze::test {
namespace {

std::vector<AnyDevice> idle_devices;

template <class Parameters>
Parameters present_parameters(const SceneOptions& options) {
    return {.BackBufferWidth = options.width,
            .BackBufferHeight = options.height,
            .BackBufferFormat = options.format,
            .BackBufferCount = 1,
            .MultiSampleType = options.multisample,
            .SwapEffect = D3DSWAPEFFECT_DISCARD,
            .hDeviceWindow = test_window(),
            .Windowed = TRUE,
            .EnableAutoDepthStencil = options.depth_format != D3DFMT_UNKNOWN,
            .AutoDepthStencilFormat = options.depth_format};
}

template <class Parameters, class Device, class Direct3D>
ComPtr<Device> create(Direct3D* created, const SceneOptions& options) {
    ComPtr<Device> device;
    const ComPtr direct3d(created);
    if (!direct3d) FAIL("Direct3D is not available");
    auto parameters = present_parameters<Parameters>(options);
    // The tests' own arithmetic needs its full precision.
    const DWORD flags = options.flags | D3DCREATE_FPU_PRESERVE;
    require_success(direct3d->CreateDevice(0, options.type, test_window(), flags, &parameters, device.put()));
    return device;
}

AnyDevice new_device(Api api, const SceneOptions& options) {
    AnyDevice device{.flags = options.flags};
    if (api == Api::D3D9) {
        device.v9 = create_device(Direct3DCreate9(D3D_SDK_VERSION), options);
    } else if constexpr (has_d3d8) {
        device.v8 = create_device(Direct3DCreate8(v8::sdk_version), options);
    } else {
        FAIL("This platform has no Direct3D 8");
    }
    return device;
}

}  // namespace

void require_success(HRESULT result, const char* call) {
    if (FAILED(result)) FAIL(call << " failed with 0x" << std::hex << static_cast<DWORD>(result));
}

HWND test_window() {
    static const client::Window window("Reglaze tests", 64, 64, client::Window::Look::Hidden);
    return window.handle();
}

Api each_api() {
    if (!has_d3d8) return Api::D3D9;
    return GENERATE(Api::D3D9, Api::D3D8);
}

ComPtr<IDirect3DDevice8> create_device(IDirect3D8* direct3d, const SceneOptions& options) {
    return create<D3DPRESENT_PARAMETERS8, IDirect3DDevice8>(direct3d, options);
}

ComPtr<IDirect3DDevice9> create_device(IDirect3D9* direct3d, const SceneOptions& options) {
    return create<D3DPRESENT_PARAMETERS, IDirect3DDevice9>(direct3d, options);
}

HRESULT reset_device(IDirect3DDevice8& device, const SceneOptions& options) {
    auto parameters = present_parameters<D3DPRESENT_PARAMETERS8>(options);
    return device.Reset(&parameters);
}

HRESULT reset_device(IDirect3DDevice9& device, const SceneOptions& options) {
    auto parameters = present_parameters<D3DPRESENT_PARAMETERS>(options);
    return device.Reset(&parameters);
}

AnyDevice borrow_device(Api api, const SceneOptions& options) {
    const auto idle = std::ranges::find_if(
        idle_devices, [&](const AnyDevice& device) { return device.api() == api && device.flags == options.flags; });
    if (options.fresh || idle == idle_devices.end()) return new_device(api, options);
    AnyDevice device = std::move(*idle);
    idle_devices.erase(idle);
    const HRESULT result = device.visit([&](auto& either) { return reset_device(either, options); });
    return SUCCEEDED(result) ? device : new_device(api, options);
}

void return_device(AnyDevice device) {
    idle_devices.push_back(std::move(device));
    // Exit handlers run in reverse order, and the driver may have added some since the last test.
    std::atexit([] { idle_devices.clear(); });
}

}  // namespace reglaze::test
