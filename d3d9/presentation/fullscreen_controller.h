// Chooses how a device covers its display, from its presentation parameters and the player's settings.
#pragma once

#include <memory>

#include "d3d9/com/device_core.h"
#include "d3d9/platform/fullscreen.h"

namespace reglaze::d3d9 {

class Adapter;

// Returns how the player wants pictures fitted to windows of another shape.
gl::Fit chosen_fit(bool fullscreen);

class FullscreenController {
public:
    FullscreenController(const DeviceCore& core, Adapter& adapter) : core_(core), adapter_(adapter) {}
    FullscreenController(const FullscreenController&) = delete;
    FullscreenController& operator=(const FullscreenController&) = delete;
    ~FullscreenController() { release(); }

    // Enters, changes or leaves fullscreen, for checked parameters. Throws std::bad_alloc.
    HRESULT apply(const D3DPRESENT_PARAMETERS& parameters);

    void on_present() {
        if (fullscreen_) fullscreen_->on_present();
    }

    // Says whether the game takes its window for a whole screen.
    bool active() const { return fullscreen_ != nullptr; }
    platform::FullscreenStatus status() const {
        return fullscreen_ ? fullscreen_->status() : platform::FullscreenStatus{};
    }

private:
    platform::FullscreenRequest request_for(const D3DPRESENT_PARAMETERS& parameters) const;
    bool enter(platform::FullscreenRequest& request);
    void release();

    const DeviceCore& core_;
    Adapter& adapter_;
    std::unique_ptr<platform::Fullscreen> fullscreen_;
};

}  // namespace reglaze::d3d9
