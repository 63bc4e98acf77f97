#define CATCH_CONFIG_EXTERNAL_INTERFACES
#include "tests/rendering/harness/device_pool.h"

#include <algorithm>

namespace reglaze::test {
namespace {

std::vector<AnyDevice> idle_devices;

// The driver's own exit handlers may run before the destructors of our statics.
struct PoolCleaner : Catch::TestEventListenerBase {
    using TestEventListenerBase::TestEventListenerBase;
    void testRunEnded(const Catch::TestRunStats&) override { idle_devices.clear(); }
};
CATCH_REGISTER_LISTENER(PoolCleaner)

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

template <class Parameters, class Direct3D, class Device>
void create(Direct3D* created, const SceneOptions& options, ComPtr<Device>& device) {
    const ComPtr direct3d(created);
    if (!direct3d) FAIL("Direct3D is not available");
    auto parameters = present_parameters<Parameters>(options);
    // The tests' own arithmetic needs its full precision.
    const DWORD flags = options.flags | D3DCREATE_FPU_PRESERVE;
    require_success(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, test_window(), flags, &parameters, device.put()));
}

AnyDevice create_device(Api api, const SceneOptions& options) {
    AnyDevice device{.flags = options.flags};
    if (api == Api::D3D9) {
        create<D3DPRESENT_PARAMETERS>(Direct3DCreate9(D3D_SDK_VERSION), options, device.v9);
    } else if constexpr (has_d3d8) {
        create<D3DPRESENT_PARAMETERS8>(Direct3DCreate8(v8::sdk_version), options, device.v8);
    } else {
        FAIL("This platform has no Direct3D 8");
    }
    return device;
}

HRESULT reset(const AnyDevice& device, const SceneOptions& options) {
    auto parameters8 = present_parameters<D3DPRESENT_PARAMETERS8>(options);
    auto parameters9 = present_parameters<D3DPRESENT_PARAMETERS>(options);
    return device.v8 ? device.v8->Reset(&parameters8) : device.v9->Reset(&parameters9);
}

}  // namespace

void require_success(HRESULT result, const char* call) {
    if (FAILED(result)) FAIL(call << " failed with 0x" << std::hex << static_cast<DWORD>(result));
}

AnyDevice borrow_device(Api api, const SceneOptions& options) {
    const auto idle = std::ranges::find_if(
        idle_devices, [&](const AnyDevice& device) { return device.api() == api && device.flags == options.flags; });
    if (options.fresh || idle == idle_devices.end()) return create_device(api, options);
    AnyDevice device = std::move(*idle);
    idle_devices.erase(idle);
    return SUCCEEDED(reset(device, options)) ? device : create_device(api, options);
}

void return_device(AnyDevice device) { idle_devices.push_back(std::move(device)); }

}  // namespace reglaze::test
