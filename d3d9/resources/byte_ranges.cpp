#include "d3d9/resources/byte_ranges.h"

namespace reglaze::d3d9 {

uint32_t ByteRanges::bytes_in(ByteRange wanted) const {
    uint32_t bytes = 0;
    for (unsigned i = 0; i < count_; ++i) {
        const ByteRange inside{std::max(ranges_[i].begin, wanted.begin), std::min(ranges_[i].end, wanted.end)};
        if (!inside.empty()) bytes += inside.size();
    }
    return bytes;
}

void ByteRanges::add(ByteRange range) {
    if (range.empty()) return;
    ByteRange* const begin = ranges_.data();
    ByteRange* end = begin + count_;
    ByteRange* first = begin;
    while (first != end && first->end < range.begin) ++first;
    if (first != end && first->begin <= range.begin && first->end >= range.end) return;

    ByteRange* last = first;
    for (; last != end && last->begin <= range.end; ++last)
        range = {std::min(range.begin, last->begin), std::max(range.end, last->end)};
    if (last == first) {
        std::copy_backward(first, end, end + 1);
        ++end;
    } else {
        end = std::copy(last, end, first + 1);
    }
    *first = range;

    if (end - begin > static_cast<int>(capacity)) {
        ByteRange* closest = begin;
        for (ByteRange* r = begin; r + 1 != end; ++r)
            if (r[1].begin - r->end < closest[1].begin - closest->end) closest = r;
        closest->end = closest[1].end;
        end = std::copy(closest + 2, end, closest + 1);
    }
    count_ = static_cast<unsigned>(end - begin);
}

}  // namespace reglaze::d3d9
