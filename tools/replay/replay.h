// Runs one replay, given the parsed options.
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
    std::vector<std::string> differences;  // These come from --compare.
    std::string error;                     // This says why the run failed.
    Timing timing;                         // This is filled in with --benchmark.
};

// This is called after each frame with the number played and, if it is known, the number in the file.
using Progress = std::function<void(uint64_t frames, std::optional<uint64_t> total)>;

Outcome replay(const Options& options, const Progress& progress = {});

}  // namespace reglaze::replay
