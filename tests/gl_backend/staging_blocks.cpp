// Tests the reuse of the memory that large uploads pass through.
#include "gl_backend/recording/staging_blocks.h"

#include <catch2/catch.hpp>
#include <set>
#include <vector>

namespace reglaze::gl {

TEST_CASE("A staging block is used again only after its release") {
    constexpr size_t size = 1 << 20;
    StagingBlocks blocks;
    const StagingBlock first = blocks.allocate(size), second = blocks.allocate(size);
    CHECK(first.data != second.data);
    first.release();
    const StagingBlock larger = blocks.allocate(size + 1), smaller = blocks.allocate(size - 1);
    CHECK(larger.data != first.data);
    CHECK(smaller.data == first.data);
}

TEST_CASE("Staging blocks beyond the limit are used once") {
    constexpr size_t size = StagingBlocks::max_kept_bytes / 2;
    StagingBlocks blocks;
    std::vector<StagingBlock> queued(6);
    std::set<std::byte*> addresses;
    size_t kept = 0;
    for (StagingBlock& block : queued) {
        block = blocks.allocate(size);
        addresses.insert(block.data);
        kept += block.in_use != nullptr;
    }
    CHECK(addresses.size() == queued.size());
    CHECK(kept == 2);
    for (const StagingBlock& block : queued) block.release();
}

}  // namespace reglaze::gl
