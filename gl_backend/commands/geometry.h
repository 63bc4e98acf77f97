// Sizes, rectangles and boxes, in pixels or texels. Row 0 is the top row.
#pragma once

#include <cstdint>

namespace reglaze::gl {

struct Size {
    int32_t width = 0, height = 0;
    bool operator==(const Size&) const = default;
};

struct Rect {
    int32_t x = 0, y = 0, width = 0, height = 0;
    bool operator==(const Rect&) const = default;

    Rect times(int32_t scale) const { return {x * scale, y * scale, width * scale, height * scale}; }
};

struct Box {
    uint32_t x = 0, y = 0, z = 0, width = 0, height = 0, depth = 1;
    bool operator==(const Box&) const = default;
};

inline Box box_of(const Rect& rect) {
    const auto size = [](int32_t value) { return static_cast<uint32_t>(value); };
    return {size(rect.x), size(rect.y), 0, size(rect.width), size(rect.height)};
}

}  // namespace reglaze::gl
