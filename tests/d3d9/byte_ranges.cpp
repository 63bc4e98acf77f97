#include "d3d9/resources/byte_ranges.h"

#include <bitset>
#include <catch2/catch.hpp>
#include <random>
#include <vector>

using namespace reglaze::d3d9;

TEST_CASE("taking a range leaves what lies outside it", "[byte_ranges]") {
    ByteRanges ranges;
    for (const ByteRange range : {ByteRange{50, 60}, {10, 20}, {20, 30}}) ranges.add(range);
    std::vector<ByteRange> taken;
    const auto note = [&](ByteRange range) { taken.push_back(range); };
    ranges.take({15, 55}, note);
    ranges.take({0, 100}, note);
    CHECK(taken == std::vector<ByteRange>{{15, 30}, {50, 55}, {10, 15}, {55, 60}});
    CHECK(ranges.empty());
}

TEST_CASE("no byte is forgotten when ranges are joined", "[byte_ranges]") {
    constexpr uint32_t size = 4096;
    std::mt19937 random(1);
    ByteRanges ranges;
    std::bitset<size> owed;
    const auto pay = [&](ByteRange range) {
        for (uint32_t byte = range.begin; byte < range.end; ++byte) owed.reset(byte);
    };
    for (int step = 0; step < 2000; ++step) {
        const uint32_t begin = random() % (size - 16), end = begin + random() % 16;
        if (step % 3 == 0) {
            ranges.take({begin, end}, pay);
            continue;
        }
        ranges.add({begin, end});
        for (uint32_t byte = begin; byte < end; ++byte) owed.set(byte);
    }
    ranges.take({0, size}, pay);
    CHECK(owed.none());
}
