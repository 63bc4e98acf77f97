// Tests the arithmetic of parts of resources: boxes, dirty regions, sizes and ranges of bytes.
#include <bitset>
#include <catch2/catch.hpp>
#include <climits>
#include <new>
#include <random>
#include <vector>

#include "d3d9/formats/texels.h"
#include "d3d9/resources/byte_ranges.h"
#include "d3d9/resources/dirty_region.h"
#include "d3d9/resources/memory_copy.h"

using namespace reglaze;
using namespace reglaze::d3d9;

namespace {

using Numbers = std::vector<uint32_t>;

Numbers numbers(const gl::Box& box) { return {box.x, box.y, box.width, box.height}; }
gl::Box area(uint32_t x, uint32_t y, uint32_t width, uint32_t height) { return {x, y, 0, width, height}; }

}  // namespace

TEST_CASE("a rectangle must have an area and lie inside its image", "[resources]") {
    const auto fits = [](const RECT& rect) { return box_within(area(0, 0, 10, 6), &rect).has_value(); };
    CHECK(fits({0, 0, 10, 6}));
    CHECK_FALSE(fits({0, 0, 10, 7}));
    CHECK_FALSE(fits({-1, 0, 4, 4}));
    CHECK_FALSE(fits({4, 0, 4, 4}));
    CHECK_FALSE(fits({INT_MAX, 0, INT_MIN, 4}));
}

TEST_CASE("a box covers every texel that it touches in a smaller level", "[resources]") {
    CHECK(numbers(rescaled(area(3, 4, 2, 4), area(0, 0, 16, 16), area(0, 0, 4, 4))) == Numbers{0, 1, 2, 1});
    CHECK(numbers(rescaled(area(4, 0, 1, 1), area(0, 0, 5, 1), area(0, 0, 2, 1))) == Numbers{1, 0, 1, 1});
}

TEST_CASE("a compressed region may end inside a block only at the edge", "[resources]") {
    const FormatInfo& dxt1 = *find_format(D3DFMT_DXT1);
    CHECK(is_whole_blocks(area(4, 0, 2, 2), area(0, 0, 6, 2), dxt1));
    CHECK_FALSE(is_whole_blocks(area(0, 0, 2, 2), area(0, 0, 6, 2), dxt1));
    CHECK_FALSE(is_whole_blocks(area(2, 0, 4, 2), area(0, 0, 6, 2), dxt1));
}

TEST_CASE("a dirty region keeps boxes apart, but not one inside another", "[resources]") {
    DirtyRegion region;
    for (const gl::Box& box : {area(1, 1, 1, 1), area(8, 8, 4, 4), area(9, 9, 1, 1), area(0, 0, 3, 3)}) region.add(box);
    REQUIRE(region.end() - region.begin() == 2);
    CHECK(numbers(region.begin()[0]) == Numbers{8, 8, 4, 4});
    CHECK(numbers(region.begin()[1]) == Numbers{0, 0, 3, 3});
}

TEST_CASE("sizes are summed without overflow", "[resources]") {
    const ImageDesc desc{.type = D3DRTYPE_CUBETEXTURE, .width = 1 << 16, .height = 1 << 16};
    MemoryCopy memory(desc, *find_format(D3DFMT_A32B32G32R32F), nullptr);
    CHECK(memory.size() == uint64_t{6} << 36);
    CHECK_THROWS_AS(memory.allocate(), std::bad_alloc);
}

TEST_CASE("taking a range leaves what lies outside it", "[byte_ranges]") {
    ByteRanges ranges;
    for (const ByteRange range : {ByteRange{50, 60}, {10, 20}, {20, 30}}) ranges.add(range);
    std::vector<ByteRange> taken;
    const auto note = [&](ByteRange range) { taken.push_back(range); };
    ranges.extract({15, 55}, note);
    ranges.extract({0, 100}, note);
    CHECK(taken == std::vector<ByteRange>{{15, 30}, {50, 55}, {10, 15}, {55, 60}});
    CHECK(ranges.empty());
}

TEST_CASE("no byte is forgotten when ranges are joined", "[byte_ranges]") {
    constexpr uint32_t size = 4096;
    std::mt19937 random(1);
    ByteRanges ranges;
    std::bitset<size> owed;
    const auto upload = [&](ByteRange range) {
        for (uint32_t byte = range.begin; byte < range.end; ++byte) owed.reset(byte);
    };
    for (int step = 0; step < 2000; ++step) {
        const uint32_t begin = random() % (size - 16), end = begin + random() % 16;
        if (step % 3 == 0) {
            ranges.extract({begin, end}, upload);
            continue;
        }
        ranges.add({begin, end});
        for (uint32_t byte = begin; byte < end; ++byte) owed.set(byte);
    }
    ranges.extract({0, size}, upload);
    CHECK(owed.none());
}
