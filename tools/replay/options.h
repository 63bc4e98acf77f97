#pragma once

#include <cstdint>
#include <string>

#include "tools/replay/frame_set.h"

namespace reglaze::replay {

// docs/replay.md describes each option. An empty path or set means that the option was not given.
struct Options {
    std::string file;
    bool headless = false;
    bool start_paused = false;
    bool benchmark = false;
    std::string screenshot;
    FrameSet frames;
    std::string snapshot_folder, compare_folder;
    uint32_t threshold = 0;  // A channel may differ by this much, out of 255.
    double tolerance = 0;    // This percentage of the pixels may exceed the threshold.
};

}  // namespace reglaze::replay
