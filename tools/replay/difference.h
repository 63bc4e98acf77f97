// The difference between two pictures.
#pragma once

#include <cstdint>

#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

struct Difference {
    double percent = 0;    // of the pixels, in which a channel is off by more than the threshold
    uint32_t largest = 0;  // in any channel
    Picture picture;       // those pixels in red, on a pale copy of the expected picture
};

// A pixel that only one of the two has is as different as can be.
Difference compare(const Picture& expected, const Picture& actual, uint32_t threshold);

}  // namespace reglaze::replay
