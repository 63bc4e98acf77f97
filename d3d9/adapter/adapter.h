// Represents one display and the modes that a game sees on it.
#pragma once

#include <optional>

#include "d3d9/platform/display.h"

namespace reglaze::d3d9 {

// Returns whether a display mode can have this format. A game may ask for 16 bits, but the system stays at 32.
bool is_mode_format(D3DFORMAT format);

// Returns the modes sorted by size, with the highest refresh rate first. With `scaled`, the usual sizes that fit are
// added, since the display need not support them. A `limit` other than 0 keeps only the modes that games most likely
// need.
std::vector<platform::ScreenMode> list_modes(std::vector<platform::ScreenMode> system, platform::ScreenMode desktop,
                                             bool scaled, size_t limit);

class Adapter {
public:
    explicit Adapter(std::string display) : display_(std::move(display)) {}

    const std::string& display() const { return display_; }
    // Throws std::bad_alloc.
    const std::vector<platform::ScreenMode>& modes();

    // Returns whether the display itself can be switched to the mode.
    bool has_native_mode(const platform::ScreenMode& mode);
    // Returns whether a fullscreen device can use the mode, if necessary by scaling.
    bool accepts_mode(const platform::ScreenMode& mode);

    D3DDISPLAYMODE current_mode() const;
    HRESULT get_current_mode(D3DDISPLAYMODEEX* mode, D3DDISPLAYROTATION* rotation) const;

    // A fullscreen device sets this mode, which is then reported instead of the system's.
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

// Returns whether the player's settings scale a fullscreen game to the desktop instead of changing the mode.
bool settings_forbid_mode_changes();

}  // namespace reglaze::d3d9
