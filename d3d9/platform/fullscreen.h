// A device's hold on a window and a display, from entering fullscreen until leaving it.
#pragma once

#include <memory>

#include "d3d9/platform/display.h"
#include "gl_backend/commands/scaling.h"

namespace reglaze::platform {

enum class FullscreenMethod {
    ModeChange,  // the display is switched to the mode
    Scaled,      // the window covers the display, which keeps its mode
    InWindow,    // an ordinary window stands in for the display
};

enum class OnFocusLoss {
    Nothing,
    AwaitReset,  // give the display back until the next enter()
    Recover,     // give it back until the focus returns
};

struct FullscreenRequest {
    std::string display;
    HWND focus_window = nullptr, device_window = nullptr;
    ScreenMode mode;
    FullscreenMethod method = FullscreenMethod::ModeChange;
    gl::Fit fit = gl::Fit::Stretch;
    UINT window_scale = 1;  // for InWindow, as far as the display has room
    OnFocusLoss on_focus_loss = OnFocusLoss::AwaitReset;
    bool changes_window = true;
};

struct FullscreenStatus {
    bool focused = true;
    bool interrupted = false;  // since enter(), the focus was lost or someone else changed the mode
};

// Destroying it restores the display and the window's frame.
class Fullscreen {
public:
    Fullscreen();
    ~Fullscreen();

    // Also changes the mode or the window of an earlier call. Fails if the display refuses the mode.
    bool enter(const FullscreenRequest& request);
    FullscreenStatus status() const;

private:
    class Native;
    std::shared_ptr<Native> native_;
};

}  // namespace reglaze::platform
