#include "tools/replay/difference.h"

#include <algorithm>
#include <array>
#include <cstdlib>

namespace reglaze::replay {
namespace {

const uint8_t* pixel_at(const Picture& picture, size_t x, size_t y) {
    return x < picture.width && y < picture.height ? &picture.rgb[(y * picture.width + x) * 3] : nullptr;
}

uint32_t distance(const uint8_t* a, const uint8_t* b) {
    return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

}  // namespace

Difference compare(const Picture& expected, const Picture& actual, uint32_t threshold) {
    Difference difference;
    Picture& marked = difference.picture;
    marked.width = std::max(expected.width, actual.width);
    marked.height = std::max(expected.height, actual.height);
    marked.rgb.reserve(size_t{marked.width} * marked.height * 3);
    size_t different = 0;
    for (size_t y = 0; y < marked.height; ++y) {
        for (size_t x = 0; x < marked.width; ++x) {
            const uint8_t *before = pixel_at(expected, x, y), *after = pixel_at(actual, x, y);
            const bool in_both = before && after;
            const uint32_t off = in_both ? distance(before, after) : 255;
            difference.largest = std::max(difference.largest, off);
            std::array<uint8_t, 3> colour{255, 0, 0};
            if (in_both && off <= threshold) {
                colour.fill(170 + (before[0] + before[1] + before[2]) / 9);
            } else {
                ++different;
            }
            marked.rgb.insert(marked.rgb.end(), colour.begin(), colour.end());
        }
    }
    if (different != 0) difference.percent = 100.0 * different / (size_t{marked.width} * marked.height);
    return difference;
}

}  // namespace reglaze::replay
