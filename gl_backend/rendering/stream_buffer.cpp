#include "gl_backend/rendering/stream_buffer.h"

#include <algorithm>

#include "gl_backend/host/log.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::gl {
namespace {

// A block is bound at its declared size even when only its start is written.
constexpr uint32_t buffer_bytes = stream_bytes + shader::max_block_bytes;

}  // namespace

StreamBuffer::StreamBuffer(bool try_mapping) : buffer_{buffer_bytes, true} {
    if (try_mapping) {
        constexpr GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        name_ = BufferName::create(glCreateBuffers);
        buffer_.name = *name_;
        glNamedBufferStorage(*name_, buffer_bytes, nullptr, access);
        memory_ = static_cast<std::byte*>(glMapNamedBufferRange(*name_, 0, buffer_bytes, access));
        if (memory_) return;
        log::info("The driver cannot map buffers persistently; streaming through plain uploads");
    }
    name_ = BufferName::create(glCreateBuffers);
    buffer_.name = *name_;
    glNamedBufferData(*name_, buffer_bytes, nullptr, GL_STREAM_DRAW);
    unmapped_ = std::make_unique<std::byte[]>(stream_bytes);
    memory_ = unmapped_.get();
}

void StreamBuffer::make_visible(uint64_t position) {
    if (!unmapped_ || position <= visible_) return;
    // Commands never read further back than their own segment.
    visible_ = std::max(visible_, (position - 1) / stream_segment_bytes * stream_segment_bytes);
    const auto offset = static_cast<uint32_t>(visible_ % stream_bytes);
    glNamedBufferSubData(*name_, offset, static_cast<GLsizeiptr>(position - visible_), memory_ + offset);
    visible_ = position;
}

void StreamBuffer::leave_segment(uint64_t segment) {
    if (unmapped_) return;
    Fence& fence = fences_[segment % stream_gpu_lag];
    fence.wait();
    fence = Fence::insert();
}

}  // namespace reglaze::gl
