// The timetable of a limited frame rate.
#pragma once

#include <chrono>

namespace reglaze::d3d9 {

class FrameLimiter {
public:
    using Clock = std::chrono::steady_clock;

    explicit FrameLimiter(float frames_per_second)
        : period_(std::chrono::round<Clock::duration>(std::chrono::duration<double>(1.0 / frames_per_second))) {}

    // Returns when the frame that is ready at `now` may be shown. A late frame is made up for by the next, so that
    // oversleeping does not lower the rate. After a longer stall the timetable restarts, so the game does not race.
    Clock::time_point schedule(Clock::time_point now) {
        due_ += period_;
        if (now - due_ > period_) due_ = now;
        return due_;
    }

private:
    Clock::duration period_;
    Clock::time_point due_;
};

}  // namespace reglaze::d3d9
