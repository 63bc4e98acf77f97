// Tracks the parts of a texture that have changed, in the coordinates of its top level.
#pragma once

#include <algorithm>
#include <array>

#include "d3d9/resources/boxes.h"

namespace reglaze::d3d9 {

class DirtyRegion {
public:
    // Boxes are kept separate, because games can observe a merge. They are merged only when there are so many that one
    // copy is cheaper.
    void add(gl::Box box) {
        if (std::any_of(begin(), end(), [&](const gl::Box& known) { return contains(known, box); })) return;
        const auto covered = [&](const gl::Box& known) { return contains(box, known); };
        count_ = std::remove_if(boxes_.data(), boxes_.data() + count_, covered) - boxes_.data();
        if (count_ == boxes_.size()) {
            for (const gl::Box& known : boxes_) box = bounds_of(box, known);
            clear();
        }
        boxes_[count_++] = box;
    }
    void clear() { count_ = 0; }

    const gl::Box* begin() const { return boxes_.data(); }
    const gl::Box* end() const { return boxes_.data() + count_; }

private:
    std::array<gl::Box, 8> boxes_;
    size_t count_ = 0;
};

}  // namespace reglaze::d3d9
