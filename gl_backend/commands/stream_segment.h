// All streamed data reaches the GPU through a ring of segments. The game's thread fills one after another, and the
// render thread hands each back once the GPU has read it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/host/threading.h"

namespace reglaze::gl {

inline constexpr uint32_t stream_segment_bytes = 1 << 20;
// The ring grows to this many segments while the GPU is behind.
inline constexpr uint32_t max_stream_segments = 64;

struct StreamSegment {
    Buffer buffer;
    std::byte* memory = nullptr;
};

// The commands of a chunk read only one segment, and only as far as this.
struct StreamPosition {
    StreamSegment* segment = nullptr;
    uint32_t end = 0;
};

// Both threads use this.
class FreeSegments {
public:
    void push(StreamSegment* segment) noexcept {
        const platform::Guard guard(&monitor_);
        segments_[count_++] = segment;
    }
    // Returns the one that was freed last, whose memory is the likeliest to be in a cache, or null.
    StreamSegment* pop() noexcept {
        const platform::Guard guard(&monitor_);
        return count_ ? segments_[--count_] : nullptr;
    }

private:
    platform::Monitor monitor_;
    std::array<StreamSegment*, max_stream_segments> segments_{};
    unsigned count_ = 0;
};

}  // namespace reglaze::gl
