// How a device occupies its display, and what becomes of the device when it loses it.
#pragma once

#include <memory>

#include "d3d9/com/device_core.h"
#include "d3d9/platform/fullscreen.h"

namespace reglaze::d3d9 {

class Adapter;

// How the player wants pictures fitted to windows of another shape.
gl::Fit chosen_fit(bool fullscreen);

class ScreenHold {
public:
    ScreenHold(const DeviceCore& core, Adapter& adapter) : core_(core), adapter_(adapter) {}
    ScreenHold(const ScreenHold&) = delete;
    ScreenHold& operator=(const ScreenHold&) = delete;
    ~ScreenHold() { release(); }

    // Enters, changes or leaves fullscreen, for checked parameters. Throws std::bad_alloc.
    HRESULT apply(const D3DPRESENT_PARAMETERS& parameters);

    // Whether the device's window stands for a whole screen.
    bool active() const { return fullscreen_ != nullptr; }
    platform::FullscreenStatus status() const {
        return fullscreen_ ? fullscreen_->status() : platform::FullscreenStatus{};
    }

private:
    platform::FullscreenRequest request_for(const D3DPRESENT_PARAMETERS& parameters) const;
    void release();

    const DeviceCore& core_;
    Adapter& adapter_;
    std::unique_ptr<platform::Fullscreen> fullscreen_;
};

}  // namespace reglaze::d3d9
