#include "tools/replay/pictures.h"

#include <fmt/core.h>
#include <png.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "tools/png/writer.h"

namespace reglaze::replay {
namespace {

constexpr uint32_t largest_side = 16384;

const uint8_t* pixel_at(const Picture& picture, size_t x, size_t y) {
    return x < picture.width && y < picture.height ? &picture.rgb[(y * picture.width + x) * 3] : nullptr;
}

uint32_t distance(const uint8_t* a, const uint8_t* b) {
    return std::max({std::abs(a[0] - b[0]), std::abs(a[1] - b[1]), std::abs(a[2] - b[2])});
}

}  // namespace

Picture read_png(const std::string& path) {
    png_image image{.version = PNG_IMAGE_VERSION};
    const std::unique_ptr<png_image, decltype(&png_image_free)> owner(&image, png_image_free);
    const auto refuse = [&](const char* cause) {
        return std::runtime_error(fmt::format("cannot read {}: {}", path, cause));
    };
    if (!png_image_begin_read_from_file(&image, path.c_str())) throw refuse(image.message);
    if (image.width > largest_side || image.height > largest_side) throw refuse("it is larger than any frame");
    image.format = PNG_FORMAT_RGB;
    Picture picture{image.width, image.height, std::vector<uint8_t>(size_t{image.width} * image.height * 3)};
    if (!png_image_finish_read(&image, nullptr, picture.rgb.data(), 0, nullptr)) throw refuse(image.message);
    return picture;
}

void write_png(const std::string& path, const Picture& picture) {
    png::write(path, picture.width, picture.height, picture.rgb.data());
}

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
