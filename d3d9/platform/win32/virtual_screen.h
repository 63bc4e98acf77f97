// While the picture is scaled, the game is told what it would have found on a display in its own mode: that its window
// has no frame, and covers a monitor of just that size.
#pragma once

#include <optional>

#include "d3d9/platform/fullscreen.h"

namespace reglaze::platform {

// Real positions are in the units of the window's DPI awareness.
struct VirtualScreen {
    HWND window = nullptr, focus_window = nullptr;
    HMONITOR monitor = nullptr;
    POINT origin{};
    gl::Size size;
    gl::Fit fit = gl::Fit::Stretch;

    RECT rect() const { return {origin.x, origin.y, origin.x + size.width, origin.y + size.height}; }

    // These convert a real position to the game's. A pointer outside the picture counts as being at its edge.
    POINT from_real_client(POINT point) const;
    POINT from_real_screen(POINT point) const;

    // Returns the real position of the middle of the game's pixel.
    POINT to_real_screen(POINT point) const;
    // Returns the real pixels that from_real_screen() puts inside the rectangle.
    RECT to_real_screen(const RECT& rect) const;
};

namespace virtual_screen {

// A process has one virtual screen at a time, and a later one replaces an earlier one.
void begin(const FullscreenRequest& request);
void end(HWND device_window);

std::optional<VirtualScreen> current();
// Returns nothing for other windows, and while the window is minimised.
std::optional<VirtualScreen> current_for(HWND window);

}  // namespace virtual_screen
}  // namespace reglaze::platform
