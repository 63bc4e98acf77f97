// A frame to show in a window.
#pragma once

#include <optional>

#include "gl_backend/commands/scaling.h"
#include "gl_backend/commands/texture.h"
#include "gl_backend/commands/window.h"

namespace reglaze::gl {

struct Frame {
    WindowHandle window = nullptr;
    Texture* picture = nullptr;  // It must not be multisampled.
    Rect source;
    std::optional<Rect> target;  // The rest of the window stays as earlier frames left it.
    Fit fit = Fit::Stretch;      // This applies when there is no target.
    bool retained = false;       // A later frame may cover only a part of this one.
    uint8_t interval = 0;        // The swap waits for this many vertical blanks.

    Texture* gamma = nullptr;   // Its one row holds the value to show for each value of a channel.
    Texture* cursor = nullptr;  // It is blended over the picture, and scaled with it.
    int32_t cursor_x = 0, cursor_y = 0;
    Texture* overlay = nullptr;  // It is blended over the window's top left corner.
};

}  // namespace reglaze::gl
