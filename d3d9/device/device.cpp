// Implements the device's creation, loss, Reset and destruction.
#include "d3d9/device/device.h"

#include "d3d9/adapter/caps.h"
#include "d3d9/device/backend_options.h"
#include "d3d9/device/direct3d.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/platform/calling_thread.h"
#include "d3d9/presentation/presentation.h"
#include "d3d9/resources/resource_manager.h"
#include "gl_backend/host/driver_call.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

constexpr INT max_gpu_thread_priority = 7;

bool describes(const D3DDISPLAYMODEEX& mode, const D3DPRESENT_PARAMETERS& parameters) {
    return mode.Width == parameters.BackBufferWidth && mode.Height == parameters.BackBufferHeight;
}

}  // namespace

HRESULT create_device(Direct3D& parent, const D3DDEVICE_CREATION_PARAMETERS& creation,
                      D3DPRESENT_PARAMETERS& parameters, const D3DDISPLAYMODEEX* mode, IDirect3DDevice9Ex** out) {
    if (mode && !parameters.Windowed && !describes(*mode, parameters)) return D3DERR_INVALIDCALL;
    if (!(creation.BehaviorFlags & D3DCREATE_FPU_PRESERVE)) platform::set_direct3d_fpu_mode();

    const HWND window = parameters.hDeviceWindow ? parameters.hDeviceWindow : creation.hFocusWindow;
    auto recorder = gl::Recorder::create(window, recorder_options());
    if (!recorder) return D3DERR_NOTAVAILABLE;

    auto device = std::make_unique<Device>(parent, parent.api(), creation, std::move(recorder));
    if (const HRESULT result = device->presentation().configure(parameters); FAILED(result)) return result;
    parent.AddRef();
    *out = device.release();
    return D3D_OK;
}

Device::Device(Direct3D& parent, Api api, const D3DDEVICE_CREATION_PARAMETERS& creation,
               std::unique_ptr<gl::Recorder> recorder)
    : parent_(parent),
      recorder_(std::move(recorder)),
      core_{*this, api, creation, *recorder_},
      pipeline_(std::make_unique<Pipeline>(core_)) {
    resources_ = std::make_unique<ResourceManager>(core_, pipeline_->state());
    presentation_ =
        std::make_unique<Presentation>(*resources_, *parent.find_adapter(creation.AdapterOrdinal), *pipeline_);
}

// A facade may hold objects of the device, so it must be destroyed first.
Device::~Device() { facade.reset(); }

COM_METHOD(HRESULT) Device::QueryInterface(REFIID iid, void** out) noexcept {
    return query_interface(
        *this, iid == IID_IDirect3DDevice9 || (iid == IID_IDirect3DDevice9Ex && core_.rules.has_ex_interfaces), iid,
        out);
}

COM_METHOD(ULONG) Device::AddRef() noexcept { return ++references_; }

COM_METHOD(ULONG) Device::Release() noexcept {
    if (const ULONG count = --references_) return count;
    references_ = 1;  // Objects that are destroyed with the device may briefly add a reference.
    // Destroying the device waits for the render thread, which an overlay inside a swap is running on.
    if (platform::DriverCall::is_under_way()) {
        log::unsupported("An overlay released a device for the last time from inside an OpenGL call; it is not freed");
        return 0;
    }
    Direct3D& parent = parent_;
    delete this;
    parent.Release();
    return 0;
}

COM_METHOD(HRESULT) Device::TestCooperativeLevel() noexcept {
    const auto guard = core_.lock.acquire();
    return presentation_->cooperative_level();
}

COM_METHOD(HRESULT) Device::CheckDeviceState(HWND dst_window) noexcept {
    const auto guard = core_.lock.acquire();
    return presentation_->device_state(dst_window);
}

COM_METHOD(HRESULT) Device::Reset(D3DPRESENT_PARAMETERS* parameters) noexcept {
    if (!parameters) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory([&] { return presentation_->reset(*parameters); });
}

COM_METHOD(HRESULT) Device::ResetEx(D3DPRESENT_PARAMETERS* parameters, D3DDISPLAYMODEEX* mode) noexcept {
    if (!parameters) return D3DERR_INVALIDCALL;
    const bool agree = parameters->Windowed ? !mode : mode && describes(*mode, *parameters);
    return agree ? Reset(parameters) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetDirect3D(IDirect3D9** d3d9) noexcept {
    if (d3d9) parent_.AddRef();
    return return_value(d3d9, &parent_);
}

COM_METHOD(HRESULT) Device::GetDeviceCaps(D3DCAPS9* caps) noexcept {
    const D3DDEVICE_CREATION_PARAMETERS& creation = core_.creation;
    const HRESULT result = parent_.GetDeviceCaps(creation.AdapterOrdinal, creation.DeviceType, caps);
    if (SUCCEEDED(result) && core_.rules.has_software_vertex_caps &&
        (creation.BehaviorFlags & D3DCREATE_SOFTWARE_VERTEXPROCESSING)) {
        use_software_vertex_caps(*caps);
    }
    return result;
}

COM_METHOD(HRESULT) Device::GetCreationParameters(D3DDEVICE_CREATION_PARAMETERS* parameters) noexcept {
    return return_value(parameters, core_.creation);
}

COM_METHOD(HRESULT) Device::GetGPUThreadPriority(INT* priority) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(priority, gpu_thread_priority_);
}

// This is a hint to the system's scheduler, which OpenGL cannot pass on.
COM_METHOD(HRESULT) Device::SetGPUThreadPriority(INT priority) noexcept {
    if (priority < -max_gpu_thread_priority || priority > max_gpu_thread_priority) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    gpu_thread_priority_ = priority;
    return D3D_OK;
}

}  // namespace reglaze::d3d9
