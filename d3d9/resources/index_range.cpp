#include "d3d9/resources/index_range.h"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <limits>
#include <type_traits>

namespace reglaze::d3d9 {
namespace {

template <class Index>
VertexRange scan(const void* indices, uint32_t count) {
    // SSE2 compares only signed numbers, and flipping the top bit keeps the order.
    using Signed = std::make_signed_t<Index>;
    using Lanes __attribute__((vector_size(16))) = Signed;
    constexpr Signed top_bit = std::numeric_limits<Signed>::min();
    constexpr uint32_t width = sizeof(Lanes) / sizeof(Index);
    const auto* next = static_cast<const std::byte*>(indices);
    Index lowest = ~Index{}, highest = 0;
    if (count >= 2 * width) {
        Lanes high = Lanes{} + top_bit, low = ~high, lanes;
        for (; count >= width; count -= width, next += sizeof lanes) {
            std::memcpy(&lanes, next, sizeof lanes);
            lanes ^= top_bit;
            low = lanes < low ? lanes : low;
            high = lanes > high ? lanes : high;
        }
        for (uint32_t lane = 0; lane < width; ++lane) {
            lowest = std::min(lowest, static_cast<Index>(low[lane] ^ top_bit));
            highest = std::max(highest, static_cast<Index>(high[lane] ^ top_bit));
        }
    }
    for (Index index = 0; count > 0; --count, next += sizeof index) {
        std::memcpy(&index, next, sizeof index);
        lowest = std::min(lowest, index);
        highest = std::max(highest, index);
    }
    return {lowest, highest};
}

}  // namespace

VertexRange scan_indices(gl::IndexType type, const void* indices, uint32_t count) {
    return type == gl::IndexType::U16 ? scan<uint16_t>(indices, count) : scan<uint32_t>(indices, count);
}

}  // namespace reglaze::d3d9
