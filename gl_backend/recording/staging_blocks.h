// Memory for uploads that are too large for the stream ring, such as the frames of a video. A few blocks are used again
// and again, because a fresh one costs a page fault for every page.
#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>

namespace reglaze::gl {

struct StagingBlock {
    std::byte* data = nullptr;
    std::atomic<bool>* in_use = nullptr;  // This is null for a block that is used only once.

    // The command that reads the block calls this afterwards, on the render thread.
    void release() const noexcept;
};

class StagingBlocks {
public:
    static constexpr size_t max_kept_bytes = 8 << 20;

    // The block's `data` is null if memory has run out.
    StagingBlock allocate(size_t size) noexcept;

private:
    struct Kept {
        std::unique_ptr<std::byte[]> memory;
        size_t size = 0;
        std::atomic<bool> in_use = false;
    };

    std::array<Kept, 4> kept_;
};

}  // namespace reglaze::gl
