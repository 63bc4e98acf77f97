// Showing a texture in a window: the one place where rows are flipped, and where scaling and gamma happen.
#pragma once

#include <optional>

#include "gl_backend/presentation/scaling.h"

namespace reglaze::gl {

struct Frame {
    WindowHandle window = nullptr;
    Texture* picture = nullptr;  // with one sample
    Rect source;
    std::optional<Rect> target;  // leaves the rest of the window as earlier frames left it
    Fit fit = Fit::Stretch;      // without a target
    bool retained = false;       // a later frame may cover only a part of this one
    uint8_t interval = 0;        // vertical blanks to wait for

    Texture* gamma = nullptr;   // one row: the value to show for each value of a channel
    Texture* cursor = nullptr;  // blended over the picture, and scaled with it
    int32_t cursor_x = 0, cursor_y = 0;
    Texture* overlay = nullptr;  // blended over the window's top left corner
};

class Presenter;  // lives on the render thread

// Throws std::bad_alloc.
Owned<Presenter> create_presenter(Recorder& recorder);
void destroy(Recorder& recorder, Presenter* presenter) noexcept;

// Does nothing if the window is gone by the time that the frame's turn comes.
void present(Recorder& recorder, Presenter& presenter, const Frame& frame) noexcept;

}  // namespace reglaze::gl
