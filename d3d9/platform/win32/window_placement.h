// Decides where the window of a fullscreen device belongs. The game's own moves are undone, but where the settings have
// turned fullscreen into a window or a borderless window, the player's are kept.
#pragma once

#include <optional>

#include "d3d9/platform/fullscreen.h"
#include "gl_backend/host/threading.h"

namespace reglaze::platform {

// Any thread may call this. It sends no messages.
class WindowPlacement {
public:
    // Call this for each CreateDevice or Reset, before the window is placed.
    void begin(const FullscreenRequest& request);
    void on_frame_presented();
    // Says whether the player is dragging the window's frame.
    void set_dragging(bool dragging);

    // Returns the rectangle that the window should have.
    RECT target(const FullscreenRequest& request);
    // Call this after the window has moved or changed its size. Returns whether it has to be placed again, in which
    // case further moves are ignored until on_undo_handled().
    bool on_moved(const FullscreenRequest& request);
    void on_undo_handled();

private:
    RECT monitor_area(const FullscreenRequest& request) const;
    bool accept_in_window(const FullscreenRequest& request, const RECT& rect);
    void follow_to_monitor(const FullscreenRequest& request, const RECT& rect);

    RecursiveMutex mutex_;
    HWND window_ = nullptr;
    ScreenMode mode_;
    HMONITOR player_monitor_ = nullptr;
    std::optional<RECT> player_rect_;
    int moves_to_undo_ = 0;
    bool has_presented_ = false, dragging_ = false, undo_pending_ = false;
};

}  // namespace reglaze::platform
