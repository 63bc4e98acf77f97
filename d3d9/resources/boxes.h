// Computes with the regions of an image. An extent is a box at the origin.
#pragma once

#include <optional>

#include "d3d9/formats/format_table.h"

namespace reglaze::d3d9 {

// These return nothing if the region is empty or leaves the extent. A null region means the whole extent.
std::optional<gl::Box> box_within(const gl::Box& extent, const RECT* rect);
std::optional<gl::Box> box_within(const gl::Box& extent, const D3DBOX* box);
// Returns a box of the size of `box` at `point`, which is the origin if null.
std::optional<gl::Box> moved_within(const gl::Box& extent, const gl::Box& box, const POINT* point);

// Clips `rect` to four arbitrary edges. The result has no width or no height if nothing is left.
gl::Rect cut(const gl::Rect& rect, int64_t left, int64_t top, int64_t right, int64_t bottom);
inline gl::Rect cut(const gl::Rect& rect, const RECT& edges) {
    return cut(rect, edges.left, edges.top, edges.right, edges.bottom);
}

gl::Rect rect_of(const gl::Box& box);
bool same_size(const gl::Box& first, const gl::Box& second);
bool contains(const gl::Box& outer, const gl::Box& inner);
gl::Box bounds_of(const gl::Box& first, const gl::Box& second);
std::optional<gl::Box> intersection(const gl::Box& first, const gl::Box& second);

// Returns the smallest box of an image of extent `to` that covers the same part as `box` does of extent `from`.
gl::Box rescaled(const gl::Box& box, const gl::Box& from, const gl::Box& to);

// Returns whether the box starts at a block boundary, and ends at one or at the edge of the image.
bool is_whole_blocks(const gl::Box& box, const gl::Box& extent, const FormatInfo& format);
// The result may reach past the edge of the image.
gl::Box grown_to_blocks(const gl::Box& box, const FormatInfo& format);

}  // namespace reglaze::d3d9
