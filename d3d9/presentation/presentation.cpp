#include "d3d9/presentation/presentation.h"

#include "d3d9/adapter/adapter.h"
#include "d3d9/draw/pipeline.h"
#include "d3d9/platform/calling_thread.h"
#include "d3d9/platform/window.h"
#include "d3d9/presentation/hud.h"
#include "d3d9/presentation/parameters.h"
#include "d3d9/resources/resource_manager.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

constexpr UINT max_frame_latency = 30;

// A device that shows nothing takes any parameters; these stand in for ones that make no sense.
constexpr D3DPRESENT_PARAMETERS null_device_parameters{.BackBufferWidth = 1,
                                                       .BackBufferHeight = 1,
                                                       .BackBufferFormat = D3DFMT_X8R8G8B8,
                                                       .BackBufferCount = 1,
                                                       .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                                       .Windowed = TRUE};

HRESULT check_implicit(Api api, const D3DPRESENT_PARAMETERS& parameters) {
    const HRESULT result = check_swap_chain(api, parameters);
    return FAILED(result) ? result : check_auto_depth(api, parameters);
}

}  // namespace

Presentation::Presentation(ResourceManager& resources, Adapter& adapter, Pipeline& pipeline)
    : core_(resources.core),
      resources_(resources),
      adapter_(adapter),
      pipeline_(pipeline),
      fullscreen_(core_, adapter),
      swap_chain_(make_ref<SwapChain>(core_, *this, SwapChain::Kind::Implicit)) {
    if (settings().frame_limit > 0) limiter_.emplace(settings().frame_limit);
    if (settings().hud) hud_ = std::make_unique<Hud>(core_.recorder);
}

Presentation::~Presentation() { finish(); }

D3DPRESENT_PARAMETERS Presentation::completed(const D3DPRESENT_PARAMETERS& parameters) const {
    // A device that leaves fullscreen returns to the desktop, which always has this format.
    return complete(parameters, core_.creation.hFocusWindow, D3DFMT_X8R8G8B8);
}

HRESULT Presentation::rebuild(D3DPRESENT_PARAMETERS& parameters) {
    D3DPRESENT_PARAMETERS chosen = completed(parameters);
    HRESULT result = check_implicit(core_.api, chosen);
    if (core_.creation.DeviceType == D3DDEVTYPE_NULLREF) {
        if (FAILED(result)) chosen = null_device_parameters;
    } else {
        finish();
        if (SUCCEEDED(result)) result = fullscreen_.apply(chosen);
        if (FAILED(result)) return result;
    }

    resources_.screen_width = chosen.BackBufferWidth;
    resources_.screen_height = chosen.BackBufferHeight;
    const D3DSURFACE_DESC depth = describe_surface(chosen, chosen.AutoDepthStencilFormat, D3DUSAGE_DEPTHSTENCIL);
    Ref<Surface> auto_depth = chosen.EnableAutoDepthStencil ? create_auto_depth(resources_, depth) : nullptr;
    swap_chain_->configure(chosen);
    auto_depth_ = std::move(auto_depth);
    cursor_.set_window(chosen.hDeviceWindow, fullscreen());
    report_back(core_.api, chosen, parameters);
    log::debug("Presenting {}x{} {}", chosen.BackBufferWidth, chosen.BackBufferHeight,
               fullscreen() ? "fullscreen" : "in a window");
    return D3D_OK;
}

HRESULT Presentation::configure(D3DPRESENT_PARAMETERS& parameters) {
    if (const HRESULT result = rebuild(parameters); FAILED(result)) return result;
    pipeline_.reset(swap_chain_->back_buffer(), auto_depth_.get());
    reset_failed_ = core_.lost = false;
    return D3D_OK;
}

HRESULT Presentation::reset(D3DPRESENT_PARAMETERS& parameters) {
    if (!core_.rules.loses_device) {
        // Its default pool must outlast a Reset, and so only a new device helps.
        if (core_.recorder.context_lost()) return D3DERR_DEVICEREMOVED;
        const HRESULT result = rebuild(parameters);
        if (SUCCEEDED(result)) pipeline_.bind_implicit_targets(swap_chain_->back_buffer(), auto_depth_.get());
        return result;
    }

    if (cooperative_level() == D3DERR_DEVICELOST) return D3DERR_DEVICELOST;
    reset_failed_ = core_.lost = true;
    if (core_.reset_blockers && !settings().lenient_reset) {
        log::unsupported(
            "Reset fails while the game holds {} objects of the default pool; the setting "
            "lenient_reset allows it",
            core_.reset_blockers);
        return core_.rules.blocked_reset_result;
    }
    // The driver may not be back yet, and the game will try again.
    if (core_.recorder.context_lost() && !replace_context()) return D3DERR_DEVICELOST;
    return configure(parameters);
}

bool Presentation::replace_context() {
    gl::Recorder& recorder = core_.recorder;
    if (!recorder.replace_context(swap_chain_->parameters().hDeviceWindow)) return false;
    ++core_.context_number;
    pipeline_.state().mark_all_dirty();
    cursor_.upload(recorder);
    gamma_.set(recorder, gamma_.ramp());
    log::warning("The device has a new GL context");
    return true;
}

HRESULT Presentation::create_swap_chain(D3DPRESENT_PARAMETERS& parameters, IDirect3DSwapChain9** out) {
    if (fullscreen() || !parameters.Windowed) return D3DERR_INVALIDCALL;
    D3DPRESENT_PARAMETERS chosen = parameters;
    if (!chosen.hDeviceWindow && !core_.creation.hFocusWindow) {
        chosen.hDeviceWindow = swap_chain_->parameters().hDeviceWindow;
    }
    chosen = completed(chosen);
    if (const HRESULT result = check_swap_chain(core_.api, chosen); FAILED(result)) return result;

    const auto chain = make_ref<SwapChain>(core_, *this, SwapChain::Kind::Additional);
    chain->configure(chosen);
    report_back(core_.api, chosen, parameters);
    return return_reference(chain.get(), out);
}

HRESULT Presentation::cooperative_level() noexcept {
    if (!core_.rules.loses_device) return D3D_OK;
    const platform::FullscreenStatus status = fullscreen_.status();
    core_.lost = status.interrupted || reset_failed_ || core_.recorder.context_lost();
    if (!status.focused) return D3DERR_DEVICELOST;
    return core_.lost ? D3DERR_DEVICENOTRESET : D3D_OK;
}

HRESULT Presentation::present_status(HWND window) noexcept {
    if (!core_.rules.loses_device) return device_state(swap_chain_->parameters().hDeviceWindow);
    if (FAILED(cooperative_level())) return D3DERR_DEVICELOST;
    return core_.rules.present_needs_window && platform::was_destroyed(window) ? D3DERR_INVALIDCALL : D3D_OK;
}

HRESULT Presentation::device_state(HWND window) noexcept {
    if (core_.recorder.context_lost()) return D3DERR_DEVICEREMOVED;
    if (!fullscreen()) return D3D_OK;
    const platform::FullscreenStatus status = fullscreen_.status();
    // While the device has the display it covers every other window, and otherwise its own is hidden.
    if (status.focused != (window == swap_chain_->parameters().hDeviceWindow)) return S_PRESENT_OCCLUDED;
    return status.focused && status.interrupted ? S_PRESENT_MODE_CHANGED : D3D_OK;
}

void Presentation::show(gl::Frame frame) noexcept {
    if (core_.creation.DeviceType == D3DDEVTYPE_NULLREF) frame.window = nullptr;
    fullscreen_.on_present();
    frame.fit = chosen_fit(fullscreen_.active());
    frame.interval = overridden_interval(frame.interval, settings().vsync);
    if (fullscreen()) frame.gamma = gamma_.table();
    cursor_.add_to(frame);
    catch_out_of_memory([&] {
        core_.recorder.prepare_window(frame.window);
        screenshots_.save_if_requested(core_.recorder, frame);
        if (hud_) frame.overlay = hud_->next_frame();
        return D3D_OK;
    });

    if (limiter_) {
        core_.recorder.flush();  // This lets the frame be drawn during the wait.
        platform::sleep_until(limiter_->schedule(FrameLimiter::Clock::now()));
    }
    gl::present(core_.recorder, frame);
    core_.recorder.end_frame(settings().max_frame_latency ? settings().max_frame_latency : frame_latency_);
}

void Presentation::finish() noexcept { core_.recorder.finish(); }

HRESULT Presentation::set_frame_latency(UINT frames) noexcept {
    if (frames > max_frame_latency) return D3DERR_INVALIDCALL;
    frame_latency_ = frames ? frames : default_frame_latency;
    return D3D_OK;
}

}  // namespace reglaze::d3d9
