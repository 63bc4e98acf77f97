// One run of `reglaze replay`, without its command line.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tools/replay/options.h"
#include "tools/replay/timing.h"

namespace reglaze::replay {

struct Outcome {
    uint64_t frames = 0;
    uint64_t compared = 0;
    std::vector<std::string> warnings;
    std::vector<std::string> differences;  // from the snapshots of --compare
    std::string error;                     // why the run could not go on or could not do what was asked
    Timing timing;                         // with --benchmark
};

// Called after each frame, with the number played and, if it is known, the number in the file.
using Progress = std::function<void(uint64_t frames, std::optional<uint64_t> total)>;

Outcome replay(const Options& options, const Progress& progress = {});

}  // namespace reglaze::replay
