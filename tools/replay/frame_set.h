// Holds a set of frames, written as in "0,10-20,100-" or "0-/50". The first frame is number 0.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace reglaze::replay {

class FrameSet {
public:
    FrameSet() = default;
    // Throws std::invalid_argument.
    explicit FrameSet(std::string_view text);

    void add(uint64_t frame) { runs_.push_back({frame, frame, 1}); }
    bool contains(uint64_t frame) const;
    bool empty() const { return runs_.empty(); }
    // Returns whether it holds `frame` or a later one.
    bool reaches(uint64_t frame) const;
    // Returns whether one of its parts lies wholly beyond a recording of so many frames.
    bool misses(uint64_t frames) const;

private:
    struct Run {
        uint64_t first, last, step;
    };

    std::vector<Run> runs_;
};

}  // namespace reglaze::replay
