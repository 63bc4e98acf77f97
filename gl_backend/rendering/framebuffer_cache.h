// Keeps a framebuffer object for each combination of targets in use, and binds them.
#pragma once

#include <vector>

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/empty_framebuffer.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

// Returns the targets that consist of `image` alone.
Targets targets_of(Image image);
GLenum attachment_of(Format format);

class FramebufferCache {
public:
    explicit FramebufferCache(TextureUnits& units) : units_(units) {}

    // These return false, with a line in the log, if the driver cannot draw to such targets. The first may also change
    // what is bound for drawing.
    bool bind_for_reading(Image image);
    bool bind_for_drawing(const Targets& targets);
    // Binds for drawing a framebuffer that is not in the cache, which may be the window's.
    void bind_other(GLuint framebuffer);
    bool has_bound(const Targets& targets) const { return bound_ && targets == bound_targets_; }

    void forget(const Texture* texture);
    void invalidate() { bound_ = 0; }

private:
    struct Entry {
        Targets targets;
        FramebufferName name;
    };

    GLuint find(const Targets& targets);
    FramebufferName create(const Targets& targets);

    TextureUnits& units_;
    EmptyFramebuffer empty_;
    std::vector<Entry> entries_;
    Targets bound_targets_;
    GLuint bound_ = 0;
};

}  // namespace reglaze::gl
