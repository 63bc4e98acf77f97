#include "gl_backend/commands/scaling.h"

#include <algorithm>

namespace reglaze::gl {
namespace {

int32_t rescale(int64_t length, int64_t from, int64_t to) {
    return static_cast<int32_t>((length * to + from / 2) / from);
}

Size fitted_size(Size picture, Size area, Fit rule) {
    if (rule == Fit::Stretch || picture.width <= 0 || picture.height <= 0) return area;
    const int32_t factor = std::min(area.width / picture.width, area.height / picture.height);
    if (rule == Fit::Integer && factor > 0) return {picture.width * factor, picture.height * factor};
    const int32_t full_height_width = rescale(picture.width, picture.height, area.height);
    if (full_height_width <= area.width) return {full_height_width, area.height};
    return {area.width, rescale(picture.height, picture.width, area.width)};
}

}  // namespace

Rect fit(Size picture, Size area, Fit rule) {
    const Size size = fitted_size(picture, area, rule);
    return {(area.width - size.width) / 2, (area.height - size.height) / 2, size.width, size.height};
}

}  // namespace reglaze::gl
