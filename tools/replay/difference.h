// Computes the difference between two pictures.
#pragma once

#include <cstdint>

#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

struct Difference {
    double percent = 0;    // This share of the pixels has a channel that is off by more than the threshold.
    uint32_t largest = 0;  // This is the largest difference in any channel.
    Picture picture;       // This shows the differing pixels in red, on a pale copy of the expected picture.
};

// A pixel that only one of the pictures has counts as completely different.
Difference compare(const Picture& expected, const Picture& actual, uint32_t threshold);

}  // namespace reglaze::replay
