// The system's displays, each known by its name.
#pragma once

#include <compare>
#include <span>
#include <string>
#include <vector>

#include "d3d9/com/api.h"

namespace reglaze::platform {

struct ScreenMode {
    UINT width = 0, height = 0;
    UINT refresh_rate = 0;  // This is 0 if the rate is not known or does not matter.

    auto operator<=>(const ScreenMode&) const = default;  // NOLINT(modernize-use-nullptr)
    bool same_size(const ScreenMode& other) const { return width == other.width && height == other.height; }
};

enum class ModeResult {
    Set,
    Refused,
    Ignored,  // The system reported success but kept its mode, as Xwayland does.
};

// The primary display comes first. If the system has none, one is made up.
std::vector<std::string> display_names();

// Returns null once the display has been detached.
HMONITOR monitor_of(const std::string& display);

// Returns the modes that the display can be switched to, in any order.
std::vector<ScreenMode> modes_of(const std::string& display);
ScreenMode current_mode_of(const std::string& display);
D3DDISPLAYROTATION rotation_of(const std::string& display);

// Says whether the system can read back what windows show.
bool can_capture_displays();
// Fills `pixels`, whose rows are `width` long, from the display's top left corner.
bool capture_display(const std::string& display, UINT width, std::span<D3DCOLOR> pixels);

}  // namespace reglaze::platform
