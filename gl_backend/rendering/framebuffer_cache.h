// A framebuffer object for each combination of targets in use.
#pragma once

#include <vector>

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

// The targets that are `image` alone.
Targets targets_of(Image image);

class FramebufferCache {
public:
    // Zero, with a line in the log, if the driver cannot draw to this combination.
    GLuint find(const Targets& targets);
    GLuint find(Image image) { return find(targets_of(image)); }
    void forget(const Texture* texture);

private:
    struct Entry {
        Targets targets;
        FramebufferName name;
    };
    std::vector<Entry> entries_;
};

}  // namespace reglaze::gl
