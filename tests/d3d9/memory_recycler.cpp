// Tests the reuse of released textures' memory.
#include "d3d9/resources/memory_recycler.h"

#include <algorithm>
#include <catch2/catch.hpp>

namespace reglaze::d3d9 {

constexpr size_t alignment = 16;

TEST_CASE("A recycled block is cleared, and is given out once") {
    constexpr size_t bytes = MemoryRecycler::min_block_bytes;
    MemoryRecycler recycler;
    ZeroedMemory block(bytes, alignment);
    std::byte* const address = block.data();
    std::fill_n(address, bytes, std::byte{0xFF});
    recycler.keep(std::move(block));

    CHECK(recycler.reuse(bytes + 1).size() == 0);
    const ZeroedMemory reused = recycler.reuse(bytes);
    REQUIRE(reused.data() == address);
    CHECK(std::all_of(address, address + bytes, [](std::byte value) { return value == std::byte{}; }));
    CHECK(recycler.reuse(bytes).size() == 0);
}

TEST_CASE("The oldest blocks are freed to keep within the limit") {
    constexpr size_t third = MemoryRecycler::max_kept_bytes / 3;
    MemoryRecycler recycler;
    for (size_t less = 0; less < 4; ++less) recycler.keep(ZeroedMemory(third - less, alignment));
    CHECK(recycler.reuse(third).size() == 0);
    for (size_t less = 1; less < 4; ++less) CHECK(recycler.reuse(third - less).size() == third - less);
}

}  // namespace reglaze::d3d9
