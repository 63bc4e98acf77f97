#include "d3d9/presentation/fullscreen_controller.h"

#include "d3d9/adapter/adapter.h"
#include "d3d9/platform/window.h"
#include "d3d9/presentation/parameters.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/host/log.h"

namespace reglaze::d3d9 {

using platform::FullscreenMethod;
using platform::OnFocusLoss;

gl::Fit chosen_fit(bool fullscreen) {
    switch (settings().scaling) {
    case Scaling::Aspect: return gl::Fit::Aspect;
    case Scaling::Integer: return gl::Fit::Integer;
    case Scaling::Stretch: return gl::Fit::Stretch;
    case Scaling::Auto: break;
    }
    return fullscreen ? gl::Fit::Aspect : gl::Fit::Stretch;
}

platform::FullscreenRequest FullscreenController::request_for(const D3DPRESENT_PARAMETERS& parameters) const {
    platform::FullscreenRequest request{
        .display = adapter_.display(),
        .focus_window = core_.creation.hFocusWindow ? core_.creation.hFocusWindow : parameters.hDeviceWindow,
        .device_window = parameters.hDeviceWindow,
        .mode = {parameters.BackBufferWidth, parameters.BackBufferHeight, parameters.FullScreen_RefreshRateInHz},
        .fit = chosen_fit(true),
        .window_scale = settings().render_scale,
        .on_focus_loss = core_.rules.loses_device ? OnFocusLoss::AwaitReset : OnFocusLoss::Recover,
    };
    if (settings_forbid_mode_changes()) {
        const bool in_window = settings().window_mode == WindowMode::Windowed;
        request.method = in_window ? FullscreenMethod::InWindow : FullscreenMethod::Scaled;
        request.on_focus_loss = OnFocusLoss::Nothing;
    } else if (!adapter_.has_native_mode(request.mode)) {
        log::info("The display has no {}x{} mode, so the picture is scaled", request.mode.width, request.mode.height);
        request.method = FullscreenMethod::Scaled;
    } else {
        request.changes_window = !(core_.creation.BehaviorFlags & D3DCREATE_NOWINDOWCHANGES);
    }
    return request;
}

// Changes the request to a scaled one if the display stays in another mode.
bool FullscreenController::enter(platform::FullscreenRequest& request) {
    platform::ModeResult result = fullscreen_->enter(request);
    if (result == platform::ModeResult::Ignored) {
        log::info("The display ignores the change to {}x{}, so the picture is scaled", request.mode.width,
                  request.mode.height);
        request.method = FullscreenMethod::Scaled;
        request.changes_window = true;
        result = fullscreen_->enter(request);
    }
    return result == platform::ModeResult::Set;
}

HRESULT FullscreenController::apply(const D3DPRESENT_PARAMETERS& parameters) {
    const bool made_borderless =
        settings().window_mode == WindowMode::Borderless && platform::is_top_level(parameters.hDeviceWindow);
    if (parameters.Windowed && !made_borderless) {
        release();
        return D3D_OK;
    }

    platform::FullscreenRequest request = request_for(parameters);
    if (!parameters.Windowed && !adapter_.accepts_mode(request.mode)) {
        log::warning("The display has no {}x{} mode; the setting window_mode = borderless scales any size",
                     request.mode.width, request.mode.height);
        return D3DERR_INVALIDCALL;
    }
    const bool was_active = active();
    if (!was_active) fullscreen_ = std::make_unique<platform::Fullscreen>();
    if (!enter(request)) {
        log::error("The display refused the mode {}x{}", request.mode.width, request.mode.height);
        if (!was_active) release();
        return D3DERR_NOTAVAILABLE;
    }

    adapter_.claim.reset();
    if (!parameters.Windowed) {
        adapter_.claim = {{request.mode.width, request.mode.height, request.mode.refresh_rate,
                           display_format_for(parameters.BackBufferFormat)},
                          request.method != FullscreenMethod::ModeChange};
    }
    return D3D_OK;
}

void FullscreenController::release() {
    if (!fullscreen_) return;
    adapter_.claim.reset();
    fullscreen_.reset();
}

}  // namespace reglaze::d3d9
