// The overlay with the frame rate, a graph of frame times, the work done and the driver.
#pragma once

#include <array>
#include <chrono>
#include <string>

#include "d3d9/presentation/picture.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {

class Hud {
public:
    // Both throw std::bad_alloc.
    explicit Hud(gl::Recorder& recorder);
    // Counts a frame, and returns the overlay for it.
    gl::Texture* next_frame();

private:
    using Clock = std::chrono::steady_clock;
    static constexpr int32_t graph_width = 288;

    void summarise(Clock::time_point now);
    void draw();

    gl::Recorder& recorder_;
    Picture picture_;
    gl::Owned<gl::Texture> texture_;
    std::array<std::string, 4> lines_;
    std::array<float, graph_width> frame_milliseconds_{};  // The latest frame comes last.
    Clock::time_point last_frame_ = Clock::now(), last_summary_ = last_frame_;
    gl::Statistics summarised_;
    uint32_t frames_since_summary_ = 0;
};

}  // namespace reglaze::d3d9
