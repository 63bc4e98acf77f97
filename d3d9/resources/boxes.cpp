#include "d3d9/resources/boxes.h"

#include <algorithm>
#include <array>

#include "d3d9/formats/texels.h"

namespace reglaze::d3d9 {
namespace {

// Holds one axis of a box, in a type so wide that no sum or product overflows.
struct Span {
    int64_t begin, end;
};
using Spans = std::array<Span, 3>;

Spans spans_of(const gl::Box& box) {
    const auto span = [](int64_t begin, int64_t size) { return Span{begin, begin + size}; };
    return {span(box.x, box.width), span(box.y, box.height), span(box.z, box.depth)};
}

gl::Box box_of(const Spans& spans) {
    const auto begin = [&](size_t axis) { return static_cast<uint32_t>(spans[axis].begin); };
    const auto size = [&](size_t axis) { return static_cast<uint32_t>(spans[axis].end - spans[axis].begin); };
    return {begin(0), begin(1), begin(2), size(0), size(1), size(2)};
}

template <class Combine, class... Boxes>
Spans each_axis(Combine combine, const Boxes&... boxes) {
    return {combine(spans_of(boxes)[0]...), combine(spans_of(boxes)[1]...), combine(spans_of(boxes)[2]...)};
}

std::optional<gl::Box> checked(const gl::Box& limit, const Spans& spans) {
    const Spans limits = spans_of(limit);
    for (size_t axis = 0; axis < spans.size(); ++axis) {
        const Span span = spans[axis];
        if (span.begin < limits[axis].begin || span.begin >= span.end || span.end > limits[axis].end)
            return std::nullopt;
    }
    return box_of(spans);
}

gl::Box block_of(const FormatInfo& format) {
    const uint32_t least = format.has(trait::Planar) ? 2 : 1;
    return {.width = least * format.block_width, .height = least * format.block_height};
}

}  // namespace

std::optional<gl::Box> box_within(const gl::Box& extent, const RECT* rect) {
    return rect ? checked(extent, {{{rect->left, rect->right}, {rect->top, rect->bottom}, {0, 1}}}) : extent;
}

std::optional<gl::Box> box_within(const gl::Box& extent, const D3DBOX* box) {
    return box ? checked(extent, {{{box->Left, box->Right}, {box->Top, box->Bottom}, {box->Front, box->Back}}})
               : extent;
}

std::optional<gl::Box> moved_within(const gl::Box& extent, const gl::Box& box, const POINT* point) {
    const int64_t x = point ? point->x : 0, y = point ? point->y : 0;
    return checked(extent, {{{x, x + box.width}, {y, y + box.height}, {0, 1}}});
}

gl::Rect cut(const gl::Rect& rect, int64_t left, int64_t top, int64_t right, int64_t bottom) {
    const auto across = [&](int64_t x) {
        return static_cast<int32_t>(std::clamp<int64_t>(x, rect.x, rect.x + rect.width));
    };
    const auto down = [&](int64_t y) {
        return static_cast<int32_t>(std::clamp<int64_t>(y, rect.y, rect.y + rect.height));
    };
    return {across(left), down(top), std::max(across(right) - across(left), 0), std::max(down(bottom) - down(top), 0)};
}

gl::Rect rect_of(const gl::Box& box) {
    return {static_cast<int32_t>(box.x), static_cast<int32_t>(box.y), static_cast<int32_t>(box.width),
            static_cast<int32_t>(box.height)};
}

bool same_size(const gl::Box& first, const gl::Box& second) {
    return first.width == second.width && first.height == second.height && first.depth == second.depth;
}

bool contains(const gl::Box& outer, const gl::Box& inner) { return checked(outer, spans_of(inner)).has_value(); }

gl::Box bounds_of(const gl::Box& first, const gl::Box& second) {
    const auto unite = [](Span a, Span b) { return Span{std::min(a.begin, b.begin), std::max(a.end, b.end)}; };
    return box_of(each_axis(unite, first, second));
}

std::optional<gl::Box> intersection(const gl::Box& first, const gl::Box& second) {
    const auto intersect = [](Span a, Span b) { return Span{std::max(a.begin, b.begin), std::min(a.end, b.end)}; };
    return checked(first, each_axis(intersect, first, second));
}

gl::Box rescaled(const gl::Box& box, const gl::Box& from, const gl::Box& to) {
    if (same_size(from, to)) return box;
    const auto scale = [](Span span, Span old_size, Span new_size) {
        return Span{span.begin * new_size.end / old_size.end,
                    static_cast<int64_t>(divide_up(span.end * new_size.end, old_size.end))};
    };
    return box_of(each_axis(scale, box, from, to));
}

bool is_whole_blocks(const gl::Box& box, const gl::Box& extent, const FormatInfo& format) {
    return same_size(box, intersection(grown_to_blocks(box, format), extent).value_or(gl::Box{}));
}

gl::Box grown_to_blocks(const gl::Box& box, const FormatInfo& format) {
    const gl::Box block = block_of(format);
    if (block.width == 1) return box;
    const auto grow = [](Span span, Span size) {
        return Span{span.begin / size.end * size.end, static_cast<int64_t>(round_up(span.end, size.end))};
    };
    return box_of(each_axis(grow, box, block));
}

}  // namespace reglaze::d3d9
