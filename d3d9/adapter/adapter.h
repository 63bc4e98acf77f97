// One display, and its modes as a program sees them.
#pragma once

#include <optional>

#include "d3d9/platform/display.h"

namespace reglaze::d3d9 {

// Whether a display can be in this format. A program may ask for 16 bits, but the system stays at 32.
bool is_mode_format(D3DFORMAT format);

// By size, and within a size the highest refresh rate first. With `scaled`, the usual sizes that fit are added, since
// the display need not support them. A `limit` other than 0 keeps the modes that programs most likely need.
std::vector<platform::ScreenMode> list_modes(std::vector<platform::ScreenMode> system, platform::ScreenMode desktop,
                                             bool scaled, size_t limit);

class Adapter {
public:
    explicit Adapter(std::string display) : display_(std::move(display)) {}

    const std::string& display() const { return display_; }
    // Throws std::bad_alloc.
    const std::vector<platform::ScreenMode>& modes();

    // Whether the display itself can be switched to it.
    bool has_native_mode(const platform::ScreenMode& mode);
    // Whether a fullscreen device can be had in it, if only by scaling.
    bool accepts_mode(const platform::ScreenMode& mode);

    D3DDISPLAYMODE current_mode() const;
    HRESULT get_current_mode(D3DDISPLAYMODEEX* mode, D3DDISPLAYROTATION* rotation) const;

    // Set by a fullscreen device, and reported in place of the system's mode.
    struct Claim {
        D3DDISPLAYMODE mode;
        bool scaled;
    };
    std::optional<Claim> claim;

private:
    const std::vector<platform::ScreenMode>& native_modes();

    std::string display_;
    std::vector<platform::ScreenMode> native_modes_, modes_;
};

D3DDISPLAYMODEEX extend(const D3DDISPLAYMODE& mode);

// Whether the player's settings have fullscreen scaled to the desktop, instead of changing the mode.
bool settings_forbid_mode_changes();

}  // namespace reglaze::d3d9
