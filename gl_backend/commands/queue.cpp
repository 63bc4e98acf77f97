#include "gl_backend/commands/queue.h"

#include "gl_backend/host/process.h"

namespace reglaze::gl {

Queue::Queue() : chunks_(std::make_unique_for_overwrite<Chunk[]>(chunk_count)) { begin_chunk(); }

bool Queue::wait_until_open() noexcept {
    const platform::Guard guard(&monitor_);
    while (phase_ == Phase::Starting) monitor_.wait();
    return phase_ == Phase::Open;
}

void Queue::begin_chunk() noexcept {
    cursor_ = chunks_[submitted_ % chunk_count].commands.data();
    end_ = cursor_ + chunk_bytes;
}

Queue::Ticket Queue::flush() noexcept {
    Chunk& chunk = chunks_[submitted_ % chunk_count];
    if (cursor_ != chunk.commands.data() && !platform::process_is_exiting()) {
        chunk.end = cursor_;
        chunk.stream_position = stream_position_;
        const platform::Guard guard(&monitor_);
        ++submitted_;
        monitor_.notify_all();
        while (submitted_ - executed_ == chunk_count) monitor_.wait();
    }
    begin_chunk();
    return submitted_;
}

void Queue::wait(Ticket ticket) noexcept {
    if (platform::process_is_exiting()) return;
    const platform::Guard guard(&monitor_);
    while (executed_ < ticket) monitor_.wait();
}

void Queue::drain() noexcept {
    const platform::Guard guard(&monitor_);
    for (const Ticket last = submitted_; executed_ < last;) monitor_.wait();
}

void Queue::set_phase(Phase phase) noexcept {
    const platform::Guard guard(&monitor_);
    phase_ = phase;
    monitor_.notify_all();
}

void Queue::open() noexcept { set_phase(Phase::Open); }
void Queue::close() noexcept { set_phase(Phase::Closed); }

Queue::Chunk* Queue::next_chunk() noexcept {
    const platform::Guard guard(&monitor_);
    while (submitted_ == executed_ && phase_ == Phase::Open) monitor_.wait();
    return submitted_ == executed_ ? nullptr : &chunks_[executed_ % chunk_count];
}

void Queue::retire_chunk() noexcept {
    const platform::Guard guard(&monitor_);
    ++executed_;
    monitor_.notify_all();
}

}  // namespace reglaze::gl
