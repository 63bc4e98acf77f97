// Counts allocations and GL calls, and simulates a GPU that is behind.
#pragma once

#include <cstdint>

namespace reglaze::test {

struct GlCalls {
    uint64_t draws = 0;
    uint64_t bindings = 0;  // These bind buffers, textures, samplers or programs for a draw.
    uint64_t finishes = 0, flushes = 0, barriers = 0;
    uint64_t buffer_writes = 0, image_copies = 0, bgra_uploads = 0;
    uint64_t waits_for_gpu = 0;

    GlCalls operator-(const GlCalls& earlier) const;
};

uint64_t allocations_of_this_thread();

// The render thread must be idle during these. The first needs a device to have been created.
void count_gl_calls();
GlCalls gl_calls();

// While this exists, a fence counts as passed only once `frames_late` more frames have ended after its own.
class LateGpu {
public:
    explicit LateGpu(unsigned frames_late);
    LateGpu(const LateGpu&) = delete;
    ~LateGpu();

    // Call this before each Present, while the render thread is idle.
    static void end_frame();
};

}  // namespace reglaze::test
