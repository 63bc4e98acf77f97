// Keeps a game that misbehaves in every draw from filling the disk, or spending its time on the log.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

namespace reglaze::log {

class Throttle {
public:
    static constexpr double burst_lines = 2000;
    static constexpr double lines_per_second = 20;
    static constexpr size_t max_bytes = 4 << 20;

    struct Verdict {
        bool admitted = false;
        size_t dropped_before = 0;  // This many were dropped since the last line that was admitted.
        bool filled = false;        // This is the last line.
    };

    Verdict admit(double now_seconds, size_t line_bytes) {
        if (bytes_ >= max_bytes) return {};
        allowance_ = std::min(burst_lines, allowance_ + (now_seconds - last_seconds_) * lines_per_second);
        last_seconds_ = now_seconds;
        if (allowance_ < 1) {
            ++dropped_;
            return {};
        }
        allowance_ -= 1;
        bytes_ += line_bytes + (dropped_ ? 3 : 1) * overhead_bytes;
        return {true, std::exchange(dropped_, 0), bytes_ >= max_bytes};
    }

private:
    static constexpr size_t overhead_bytes = 26;  // The time and the level take this much.

    double allowance_ = burst_lines;
    double last_seconds_ = 0;
    size_t dropped_ = 0, bytes_ = 0;
};

}  // namespace reglaze::log
