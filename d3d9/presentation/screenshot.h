// The screenshot key, and the files that it saves.
#pragma once

#include "d3d9/com/api.h"
#include "gl_backend/recording/presentation.h"

namespace reglaze::d3d9 {

class ScreenshotTaker {
public:
    // Saves the frame's picture if the key has gone down since the last frame. Throws std::bad_alloc.
    void save_if_requested(gl::Recorder& recorder, const gl::Frame& frame);

private:
    bool key_was_down_ = false;
};

}  // namespace reglaze::d3d9
