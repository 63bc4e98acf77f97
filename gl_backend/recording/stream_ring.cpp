#include "gl_backend/recording/stream_ring.h"

#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

StreamRing::StreamRing(Queue& queue) noexcept : queue_(&queue) {
    queue_->push([this](Renderer& renderer) {
        buffer_ = &renderer.stream_buffer();
        memory_ = renderer.stream_memory();
    });
    queue_->wait(queue_->flush());
}

void StreamRing::next_segment() noexcept {
    queue_->push([segment = segment_](Renderer& renderer) { renderer.leave_stream_segment(segment); });
    freed_by_[(segment_ + stream_segments - stream_gpu_lag) % stream_segments] = queue_->flush();
    ++segment_;
    const auto slot = static_cast<uint32_t>(segment_ % stream_segments);
    queue_->wait(freed_by_[slot]);
    head_ = slot * stream_segment_bytes;
    end_ = head_ + stream_segment_bytes;
}

}  // namespace reglaze::gl
