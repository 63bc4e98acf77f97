// llvmpipe sets up a whole frame's triangles on the calling thread before its rasteriser threads get any of them.
// Flushing now and then lets both work at once. On other drivers this class does nothing.
#pragma once

#include <glad/gl.h>

#include <cstdint>

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

class EarlyFlush {
public:
    void after_draw(uint32_t vertices) {
        if (!enabled_ || (work_ += vertices + cost_of_a_draw) < work_between_flushes) return;
        work_ = 0;
        glFlush();
    }
    void end_frame() { work_ = 0; }

private:
    // Work is counted in vertices.
    static constexpr uint64_t cost_of_a_draw = 16;
    static constexpr uint64_t work_between_flushes = 6000;

    const bool enabled_ = driver_info()->needs(Workaround::FlushEarly);
    uint64_t work_ = 0;
};

}  // namespace reglaze::gl
