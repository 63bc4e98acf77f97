// Formats the results of --benchmark.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace reglaze::replay {

struct Timing {
    uint64_t calls = 0;
    double seconds = 0;                     // This runs from the first call until the last frame is drawn.
    std::vector<float> frame_milliseconds;  // Each runs from one Present to the next. The first includes loading.
};

std::string as_text(const Timing& timing);
std::string as_json(const Timing& timing);

}  // namespace reglaze::replay
