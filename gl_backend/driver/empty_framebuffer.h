// Lets a framebuffer with no target be drawn to. Nothing is stored, but an occlusion query still counts.
#pragma once

#include <optional>

#include "gl_backend/driver/gl_texture.h"

namespace reglaze::gl {

class EmptyFramebuffer {
public:
    // Gives the bound draw framebuffer a size.
    void set_up(TextureUnits& units);

private:
    std::optional<GlTexture> placeholder_;
};

}  // namespace reglaze::gl
