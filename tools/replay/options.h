#pragma once

#include <cstdint>
#include <string>

#include "tools/replay/frame_set.h"

namespace reglaze::replay {

// Each is described in docs/replay.md. An empty path or set means that the option was not given.
struct Options {
    std::string file;
    bool headless = false;
    bool start_paused = false;
    bool benchmark = false;
    std::string screenshot;
    FrameSet frames;
    std::string snapshot_folder, compare_folder;
    uint32_t threshold = 0;  // of 255, by which a channel may differ
    double tolerance = 0;    // the percentage of pixels that may exceed the threshold
};

}  // namespace reglaze::replay
