// The render thread's side of the stream ring. It is a persistently mapped buffer or, where the driver has no such
// thing, ordinary memory that is uploaded ahead of each chunk of commands.
#pragma once

#include <array>
#include <cstddef>
#include <memory>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/commands/stream_layout.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

class StreamBuffer {
public:
    explicit StreamBuffer(bool try_mapping);

    Buffer& buffer() { return buffer_; }
    std::byte* memory() const { return memory_; }
    // Returns whether GL can read `data` from the buffer, at its distance from memory().
    bool holds(const std::byte* data) const { return !unmapped_ && data >= memory_ && data < memory_ + stream_bytes; }

    // Lets the GPU read the ring up to this position.
    void commit(uint64_t position);
    // Fences a segment, and waits for the GPU to leave the one that lies stream_gpu_lag before it.
    void leave_segment(uint64_t segment);

private:
    BufferName name_;
    Buffer buffer_;
    std::byte* memory_ = nullptr;
    std::unique_ptr<std::byte[]> unmapped_;
    uint64_t committed_ = 0;
    std::array<Fence, stream_gpu_lag> fences_;
};

}  // namespace reglaze::gl
