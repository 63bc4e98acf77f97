// Showing a texture in a window.
#pragma once

#include "gl_backend/commands/frame.h"

namespace reglaze::gl {

class Recorder;

// Does nothing if the window is gone by the time that the frame's turn comes.
void present(Recorder& recorder, const Frame& frame) noexcept;

}  // namespace reglaze::gl
