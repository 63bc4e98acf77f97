// Describes pixel formats for the player. They are plain numbers here, as both versions of Direct3D share them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace reglaze::replay {

struct Picture {
    uint32_t width = 0, height = 0;
    std::vector<uint8_t> rgb;  // The rows start at the top and have no padding.
};

struct Box {
    uint32_t left = 0, top = 0, right = 0, bottom = 0, front = 0, back = 1;
};

// Describes a part of a surface or volume in memory. A row of a compressed format is a row of blocks.
struct Shape {
    uint64_t row_bytes = 0, rows = 0, slices = 0;
    bool contiguous = false;  // The rows follow each other, whatever pitch a lock reports.
};

// Returns nothing if the format is unknown. A part that reaches outside the image has rows of zero bytes.
std::optional<Shape> shape_of(uint32_t format, const Box& whole, const Box& part);

// Returns nothing if the format is not one of a back buffer.
std::optional<Picture> to_picture(uint32_t format, uint32_t width, uint32_t height, const void* bits, size_t pitch);

}  // namespace reglaze::replay
