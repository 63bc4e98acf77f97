// Holds the state that lasts from one replayed call to the next.
#pragma once

#include <windows.h>

#include <array>
#include <bitset>
#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "tools/replay/player/locked_regions.h"
#include "tools/replay/player/notices.h"
#include "tools/replay/player/objects.h"
#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

struct Size {
    uint32_t width = 640, height = 480;
};

// Returns our window for a recorded one, at the given size. A null window makes a windowless device.
using WindowSource = std::function<HWND(uint64_t recorded_window, Size size)>;

struct Session {
    static constexpr size_t most_arguments = 12;  // No Direct3D method has more, counting `this`.

    WindowSource window_for;
    LockedRegions regions;
    Objects objects{regions};
    Notices notices;

    std::unordered_map<uint64_t, Size> window_sizes;       // This holds the last known size of each recorded window.
    std::unordered_map<uint64_t, uint64_t> focus_windows;  // This holds the focus window of each recorded device.
    std::bitset<17> sample_counts;                         // These values of D3DMULTISAMPLE_TYPE work here.
    bool began = false;                                    // The game has started Direct3D.
    bool a_lock_was_missed = false;  // Once a lock has been missed, its writes cannot be told from stray ones.
    std::optional<Picture>* picture = nullptr;  // The next Present stores its back buffer here.
    std::array<std::vector<uint8_t>, most_arguments> decoded_arguments;
};

}  // namespace reglaze::replay
