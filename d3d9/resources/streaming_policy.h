// Decides how the draws from a buffer that changes often get its data. Data that is drawn once is best copied by its
// draw into the stream ring, since an upload would write to the GL buffer that the draw before is reading. Data that is
// drawn again and again is best uploaded, all at once.
#pragma once

#include <algorithm>
#include <cstdint>

namespace reglaze::d3d9 {

class StreamingPolicy {
public:
    void note_lock(uint32_t bytes) {
        if (draws_ != 0) expected_reads_ = draws_ >= many_draws ? reads_ : 0;
        draws_ = 0;
        reads_ = 0;
        repeated_reads_ -= std::min<uint64_t>(repeated_reads_, bytes);
    }

    void note_draw(uint64_t bytes) {
        ++draws_;
        reads_ += bytes;
    }

    // Call this after note_draw() for a draw that finds `stale_bytes` out of date.
    bool should_upload_all(uint64_t bytes, uint32_t stale_bytes, bool all_stale) {
        repeated_reads_ += bytes;
        // A game that rebuilt the whole buffer and drew it piece by piece will do so again.
        const bool rebuilt = all_stale && expected_reads_ >= stale_bytes / 2;
        if (!rebuilt && repeated_reads_ < std::max(stale_bytes / 2, least_repeated_reads)) return false;
        repeated_reads_ = 0;
        return true;
    }

private:
    static constexpr uint64_t many_draws = 4;
    static constexpr uint32_t least_repeated_reads = 256 << 10;

    uint64_t draws_ = 0, reads_ = 0;  // These count from the last lock.
    uint64_t expected_reads_ = 0;     // Draws read this much between the two locks before.
    uint64_t repeated_reads_ = 0;     // Draws have streamed this much more than the game has written.
};

}  // namespace reglaze::d3d9
