// Tracks a few ranges of a buffer. When there would be too many, the two closest are merged.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

namespace reglaze::d3d9 {

struct ByteRange {
    uint32_t begin = 0, end = 0;
    bool empty() const { return begin >= end; }
    uint32_t size() const { return end - begin; }
    bool operator==(const ByteRange&) const = default;
};

class ByteRanges {
public:
    static constexpr unsigned capacity = 16;

    bool empty() const { return count_ == 0; }
    void add(ByteRange range);
    // Counts the bytes that lie inside `wanted`.
    uint32_t bytes_in(ByteRange wanted) const;

    // Removes what lies inside `wanted`, calling `visit` with each part.
    template <class Visit>
    void extract(ByteRange wanted, Visit visit) {
        const ByteRanges before = *this;
        count_ = 0;
        for (unsigned i = 0; i < before.count_; ++i) {
            const ByteRange range = before.ranges_[i];
            const ByteRange inside{std::max(range.begin, wanted.begin), std::min(range.end, wanted.end)};
            if (!inside.empty()) visit(inside);
            add({range.begin, std::min(range.end, wanted.begin)});
            add({std::max(range.begin, wanted.end), range.end});
        }
    }

private:
    std::array<ByteRange, capacity + 1> ranges_{};  // These are sorted and do not touch.
    unsigned count_ = 0;
};

}  // namespace reglaze::d3d9
