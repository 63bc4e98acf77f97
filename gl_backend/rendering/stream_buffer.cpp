#include "gl_backend/rendering/stream_buffer.h"

#include <algorithm>

#include "gl_backend/driver/buffers.h"
#include "gl_backend/host/log.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::gl {
namespace {

// A block is bound at its declared size even when only its start is written.
constexpr uint32_t buffer_bytes = stream_bytes + shader::max_block_bytes;

}  // namespace

StreamBuffer::StreamBuffer(bool try_mapping) : buffer_{buffer_bytes, true} {
    if (MappedBuffer mapped = try_mapping ? create_mapped_buffer(buffer_bytes) : MappedBuffer{}; mapped.memory) {
        name_ = std::move(mapped.name);
        memory_ = mapped.memory;
    } else {
        log::info("Data is streamed through plain uploads, and not through mapped memory");
        name_ = create_gl_buffer(buffer_bytes, GL_STREAM_DRAW);
        unmapped_ = std::make_unique_for_overwrite<std::byte[]>(stream_bytes);
        memory_ = unmapped_.get();
    }
    buffer_.name = *name_;
}

void StreamBuffer::commit(uint64_t position) {
    if (!unmapped_ || position <= committed_) return;
    // Commands never read further back than their own segment.
    committed_ = std::max(committed_, (position - 1) / stream_segment_bytes * stream_segment_bytes);
    const auto offset = static_cast<uint32_t>(committed_ % stream_bytes);
    write_buffer(*name_, offset, {memory_ + offset, static_cast<size_t>(position - committed_)});
    committed_ = position;
}

void StreamBuffer::leave_segment(uint64_t segment) {
    if (unmapped_) {
        // With new storage for each turn of the ring, a driver can tell that no draw reads what is being written.
        if ((segment + 1) % stream_segments == 0) orphan_buffer(*name_, buffer_bytes, GL_STREAM_DRAW);
        return;
    }
    Fence& fence = fences_[segment % stream_gpu_lag];
    fence.wait();
    fence = Fence::insert();
}

}  // namespace reglaze::gl
