#include "gl_backend/recording/stream_ring.h"

#include <algorithm>

#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

StreamRing::StreamRing(Queue& queue) noexcept : queue_(&queue) {
    queue_->push([this](Renderer& renderer) { free_ = &renderer.free_stream_segments(); });
    queue_->wait(queue_->flush());
    enter(free_->pop());
}

void StreamRing::enter(StreamSegment* segment) noexcept {
    segment_ = segment;
    memory_ = segment->memory;
    head_ = 0;
    end_ = stream_segment_bytes;
    queue_->require_stream(position());
}

void StreamRing::next_segment() noexcept {
    queue_->push([](Renderer& renderer) { renderer.leave_stream_segment(); });
    const Queue::Ticket last = queue_->flush();
    ++segments_left_behind_;
    // Once the render thread has run that command, a segment is free, unless the process is ending.
    reached_ = std::max(reached_, last - std::min<Queue::Ticket>(last, Queue::chunk_count));
    StreamSegment* next = free_->pop();
    for (; !next && reached_ < last; next = free_->pop()) queue_->wait(++reached_);
    enter(next ? next : segment_);
}

}  // namespace reglaze::gl
