#include "gl_backend/commands/queue.h"

#include "gl_backend/host/process.h"
#include "gl_backend/host/work_while_blocked.h"

namespace reglaze::gl {

Queue::Queue() : chunks_(std::make_unique_for_overwrite<Chunk[]>(chunk_count)) { begin_chunk(); }

// The monitor must be locked. It is unlocked for a while whenever `done` is false.
template <class Done>
void Queue::wait_until(Done done) noexcept {
    while (phase_ != Phase::Closed && !done()) {
        if (platform::WorkWhileBlocked::applies_to_this_thread()) {
            monitor_.unlock();
            platform::WorkWhileBlocked::work();
            monitor_.lock();
        } else if (!monitor_.wait_for(patience_ms_) && expects_window_messages_) {
            monitor_.unlock();
            const bool was_asked = platform::answer_sent_messages();
            monitor_.lock();
            // A driver that sends a message in one swap will do so in the next.
            if (was_asked) patience_ms_ = 2;
        }
    }
}

bool Queue::wait_until_open() noexcept {
    const platform::Guard guard(&monitor_);
    wait_until([&] { return phase_ == Phase::Open; });
    return phase_ == Phase::Open;
}

void Queue::begin_chunk() noexcept {
    cursor_ = chunks_[submitted_ % chunk_count].commands.data();
    end_ = cursor_ + chunk_bytes;
}

Queue::Ticket Queue::flush() noexcept {
    const bool empty = static_cast<size_t>(end_ - cursor_) == chunk_bytes;
    if (empty || platform::process_is_exiting()) {
        begin_chunk();
        return submitted_;
    }
    {
        const platform::Guard guard(&monitor_);
        // The wait comes first, because a window procedure that runs during it may push more commands.
        wait_until([&] { return submitted_ + 1 - executed_ < chunk_count; });
        Chunk& chunk = chunks_[submitted_ % chunk_count];
        chunk.end = cursor_;
        chunk.stream_position = stream_position_;
        if (phase_ != Phase::Closed) ++submitted_;
        begin_chunk();
        monitor_.notify_all();
    }
    if (after_flush_) after_flush_(after_flush_argument_);
    return submitted_;
}

void Queue::wait(Ticket ticket) noexcept {
    if (platform::process_is_exiting()) return;
    const platform::Guard guard(&monitor_);
    wait_until([&] { return executed_ >= ticket; });
}

void Queue::drain() noexcept {
    const platform::Guard guard(&monitor_);
    wait_until([&, last = submitted_] { return executed_ >= last; });
}

void Queue::set_phase(Phase phase) noexcept {
    const platform::Guard guard(&monitor_);
    phase_ = phase;
    monitor_.notify_all();
}

void Queue::open() noexcept { set_phase(Phase::Open); }
void Queue::close() noexcept { set_phase(Phase::Closed); }

bool Queue::wait_for_chunk() noexcept {
    const platform::Guard guard(&monitor_);
    while (submitted_ == executed_ && phase_ == Phase::Open) monitor_.wait();
    return submitted_ != executed_;
}

Queue::Chunk* Queue::next_chunk() noexcept {
    const platform::Guard guard(&monitor_);
    return submitted_ == executed_ ? nullptr : &chunks_[executed_ % chunk_count];
}

void Queue::retire_chunk() noexcept {
    const platform::Guard guard(&monitor_);
    ++executed_;
    monitor_.notify_all();
}

}  // namespace reglaze::gl
