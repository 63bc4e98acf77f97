// Makes draws safe that sample one of their own targets. Direct3D's hardware let such a draw read the target as it was
// before, but OpenGL promises that only for a copy, or for texels that the draw does not write.
#pragma once

#include "gl_backend/rendering/image_copier.h"

namespace reglaze::gl {

class FeedbackLoops {
public:
    FeedbackLoops(StateCache& state, ImageCopier& copier) : state_(state), copier_(copier) {}

    // Call these before every draw, before the targets change, and for every other write.
    void note_draw() {
        color_written_ = true;
        depth_written_ |= writes_depth();
    }
    void note_new_targets();
    void note_write(Image image);

    // Returns what to bind for the next draw in the place of the unit's texture, which is also a target.
    TextureBinding safe_binding(unsigned unit);

private:
    bool writes_depth() const {
        const DepthStencilState& tests = state_.wanted().depth_stencil;
        return tests.depth_test && tests.depth_write;
    }
    bool samples_a_bound_level(unsigned unit) const;
    void note_drawn_levels();

    StateCache& state_;
    ImageCopier& copier_;
    bool color_written_ = false, depth_written_ = false;  // Draws have written them since note_drawn_levels().
    bool needs_barrier_ = true;
};

}  // namespace reglaze::gl
