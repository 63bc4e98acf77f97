// What lasts from one replayed call to the next.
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

// Gives the window that stands for a recorded one, at the given size. Null makes a windowless device.
using WindowSource = std::function<HWND(uint64_t recorded_window, Size size)>;

struct Session {
    static constexpr size_t most_arguments = 12;  // of any Direct3D method, with `this`

    WindowSource window_for;
    LockedRegions regions;
    Objects objects{regions};
    Notices notices;

    std::unordered_map<uint64_t, Size> window_sizes;       // by recorded window, as last seen
    std::unordered_map<uint64_t, uint64_t> focus_windows;  // by recorded device
    std::bitset<17> sample_counts;                         // the values of D3DMULTISAMPLE_TYPE that work here
    bool began = false;                                    // whether the program has started Direct3D
    bool a_lock_was_missed = false;                        // so that writes to it cannot be told from stray ones
    std::optional<Picture>* picture = nullptr;             // where the next Present is to leave its back buffer
    std::array<std::vector<uint8_t>, most_arguments> decoded_arguments;
};

}  // namespace reglaze::replay
