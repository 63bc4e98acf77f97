// Controls a device's window and display, from entering fullscreen until leaving it.
#pragma once

#include <memory>

#include "d3d9/platform/display.h"
#include "gl_backend/commands/scaling.h"

namespace reglaze::platform {

enum class FullscreenMethod {
    ModeChange,  // The display is switched to the mode.
    Scaled,      // The window covers the display, which keeps its mode.
    InWindow,    // An ordinary window takes the place of the display.
};

enum class OnFocusLoss {
    Nothing,
    AwaitReset,  // The display is restored until the next enter().
    Recover,     // The display is restored until the focus returns.
};

struct FullscreenRequest {
    std::string display;
    HWND focus_window = nullptr, device_window = nullptr;
    ScreenMode mode;
    FullscreenMethod method = FullscreenMethod::ModeChange;
    gl::Fit fit = gl::Fit::Stretch;
    UINT window_scale = 1;  // InWindow enlarges the window by this factor if the display has room.
    OnFocusLoss on_focus_loss = OnFocusLoss::AwaitReset;
    bool changes_window = true;
};

struct FullscreenStatus {
    bool focused = true;
    bool interrupted = false;  // Since enter(), the focus was lost or someone else changed the mode.
};

// Destroying it restores the display and the window's frame.
class Fullscreen {
public:
    Fullscreen();
    ~Fullscreen();

    // Also changes the mode or the window of an earlier call. The request takes effect only if the mode is set.
    ModeResult enter(const FullscreenRequest& request);
    void on_present();
    FullscreenStatus status() const;

private:
    class Native;
    std::shared_ptr<Native> native_;
};

}  // namespace reglaze::platform
