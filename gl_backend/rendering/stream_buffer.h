// The render thread's side of the stream ring. Each segment is a persistently mapped buffer or, where the driver has no
// such thing, ordinary memory that is uploaded ahead of each chunk of commands.
#pragma once

#include <cstddef>
#include <deque>
#include <memory>

#include "gl_backend/commands/stream_segment.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

class StreamBuffer {
public:
    explicit StreamBuffer(bool try_mapping);

    FreeSegments& free_segments() { return free_; }
    // This always has the name of the current segment's buffer.
    const Buffer& buffer() const { return current_buffer_; }
    // Returns whether GL can read `data` from that buffer, at offset_of(data).
    bool holds(const std::byte* data) const { return mapped_ && current_ && offset_of(data) < stream_segment_bytes; }
    size_t offset_of(const std::byte* data) const {
        return reinterpret_cast<uintptr_t>(data) - reinterpret_cast<uintptr_t>(current_->memory);
    }

    // Makes the position's segment the current one, and lets the GPU read it that far.
    void commit(const StreamPosition& position);
    // Frees the segments that the GPU has finished with. It waits for the GPU only if the ring can grow no further.
    void leave_segment();

private:
    struct Storage {
        StreamSegment segment;
        BufferName name;
        std::unique_ptr<std::byte[]> unmapped;
    };
    struct InUse {
        StreamSegment* segment;
        Fence fence;
    };

    bool add_segment();

    bool mapped_;
    std::deque<Storage> storage_;
    std::deque<InUse> in_use_;
    FreeSegments free_;
    StreamSegment* current_ = nullptr;
    Buffer current_buffer_;
    uint32_t committed_ = 0;
};

}  // namespace reglaze::gl
