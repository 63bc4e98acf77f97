// Clearing a rectangle of an image, on the render thread.
#pragma once

#include "gl_backend/commands/texture.h"
#include "gl_backend/commands/transfer.h"

namespace reglaze::gl {

class StateCache;

// Sets every level to zero, if the format can be drawn to.
void clear_texture(StateCache& state, Texture& texture);
void clear_color(StateCache& state, Image image, const Rect& rect, const std::array<float, 4>& color, bool srgb);
void clear_depth_stencil(StateCache& state, Image image, const Rect& rect, const DepthStencilClear& values);

}  // namespace reglaze::gl
