// The game's thread's side of the stream ring. See commands/stream_segment.h.
#pragma once

#include <cstddef>
#include <cstdint>

#include "gl_backend/commands/queue.h"
#include "gl_backend/commands/stream_segment.h"

namespace reglaze::gl {

class StreamRing {
public:
    explicit StreamRing(Queue& queue) noexcept;

    // All of these refer to the current segment.
    Buffer* buffer() const { return &segment_->buffer; }
    std::byte* at(uint32_t offset) const { return memory_ + offset; }
    uint32_t head() const { return head_; }
    uint32_t room() const { return end_ - head_; }
    StreamPosition position() const { return {segment_, head_}; }

    // Returns how many bytes have been used since the start.
    uint64_t used() const { return (segments_left_behind_ + 1) * stream_segment_bytes - room(); }

    // Returns the offset of `size` bytes in the current segment, which must have room for them.
    uint32_t allocate(uint32_t size) {
        head_ += size;
        return head_ - size;
    }
    // This is for data that uploads read. Where the ring is not mapped, only what lies before the head is uploaded with
    // it.
    uint32_t allocate_from_end(uint32_t size) { return end_ -= size; }
    // Moves the head to a multiple of `step`.
    void align(uint32_t step) {
        const bool power_of_two = (step & (step - 1)) == 0;
        if (const uint32_t excess = power_of_two ? head_ & (step - 1) : head_ % step) head_ += step - excess;
    }

    // Every command that reads the current segment must have been pushed.
    void next_segment() noexcept;

private:
    void enter(StreamSegment* segment) noexcept;

    Queue* queue_;
    FreeSegments* free_ = nullptr;
    StreamSegment* segment_ = nullptr;
    std::byte* memory_ = nullptr;
    uint32_t head_ = 0, end_ = 0;
    uint64_t segments_left_behind_ = 0;
    Queue::Ticket reached_ = 0;
};

}  // namespace reglaze::gl
