// The memory through which all streamed data reaches the GPU, as the program's thread sees it. It is used one segment
// after another, and a segment is taken again once the GPU has passed the fence that was set on leaving it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "gl_backend/commands/queue.h"
#include "gl_backend/commands/stream_layout.h"

namespace reglaze::gl {

struct Buffer;

class StreamRing {
public:
    explicit StreamRing(Queue& queue) noexcept;

    Buffer* buffer() const { return buffer_; }
    std::byte* at(uint32_t offset) const { return memory_ + offset; }
    uint32_t head() const { return head_; }
    uint32_t room() const { return end_ - head_; }
    // Returns how far the head has moved since the start.
    uint64_t position() const { return segment_ * stream_segment_bytes + head_ - segment_start(); }
    // Returns how many bytes have been used since the start, from both ends of segments.
    uint64_t used() const { return (segment_ + 1) * stream_segment_bytes - room(); }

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
    uint32_t segment_start() const { return segment_ % stream_segments * stream_segment_bytes; }

    Queue* queue_;
    Buffer* buffer_ = nullptr;
    std::byte* memory_ = nullptr;
    uint32_t head_ = 0, end_ = stream_segment_bytes;
    uint64_t segment_ = 0;
    std::array<Queue::Ticket, stream_segments> freed_by_{};
};

}  // namespace reglaze::gl
