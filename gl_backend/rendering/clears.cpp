#include "gl_backend/rendering/clears.h"

#include <algorithm>
#include <cmath>

#include "gl_backend/rendering/state_cache.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

// A change of framebuffer is costly, so a clear uses that of the draws when it can. A framebuffer ends where its
// smallest image does.
bool reaches(const Targets& targets, const Rect& rect) {
    const auto holds = [&](Image image) {
        if (!image.texture) return true;
        const Rect extent = image.extent();
        return rect.x + rect.width <= extent.width && rect.y + rect.height <= extent.height;
    };
    return holds(targets.depth) && std::all_of(targets.color.begin(), targets.color.end(), holds);
}

float encode_srgb(float linear) {
    return linear <= 0.0031308F ? linear * 12.92F : 1.055F * std::pow(linear, 1 / 2.4F) - 0.055F;
}

}  // namespace

void clear_texture(StateCache& state, Texture& texture) {
    const TextureDesc& desc = texture.desc;
    if (!layout_of(desc.format).renderable || texture.object->try_clear()) return;
    const Aspect aspect = layout_of(desc.format).aspect;
    const auto framebuffer = FramebufferName::create(glGenFramebuffers);
    state.prepare_clear(*framebuffer, desc.extent(0));
    if (aspect != Aspect::Color) {
        // Before OpenGL 4.1, a framebuffer is incomplete if it names a colour buffer that it lacks.
        constexpr GLenum none = GL_NONE;
        glDrawBuffers(1, &none);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, *framebuffer);
        glReadBuffer(none);
    }
    for (uint8_t level = 0; level < desc.levels; ++level) {
        constexpr std::array<float, 4> zero{};
        texture.object->attach_layers(GL_DRAW_FRAMEBUFFER, attachment_of(desc.format), level);
        if (aspect == Aspect::DepthStencil)
            glClearBufferfi(GL_DEPTH_STENCIL, 0, 0, 0);
        else
            glClearBufferfv(aspect == Aspect::Color ? GL_COLOR : GL_DEPTH, 0, zero.data());
    }
}

void clear_color(StateCache& state, Image image, const Rect& rect, const std::array<float, 4>& color, bool srgb) {
    Targets targets = state.wanted().targets;
    auto slot = std::find(targets.color.begin(), targets.color.end(), image) - targets.color.begin();
    if (slot == max_color_targets || !reaches(targets, rect) || targets.srgb) {
        targets = {.color = {image}};
        slot = 0;
    }
    std::array<float, 4> stored = color;
    if (srgb) std::transform(color.begin(), color.begin() + 3, stored.begin(), encode_srgb);
    if (state.prepare_clear(targets, rect)) glClearBufferfv(GL_COLOR, static_cast<GLint>(slot), stored.data());
}

void clear_depth_stencil(StateCache& state, Image image, const Rect& rect, const DepthStencilClear& values) {
    Targets targets = state.wanted().targets;
    if (targets.depth != image || !reaches(targets, rect)) targets = {.depth = image};
    if (!state.prepare_clear(targets, rect)) return;
    const GLint stencil = values.stencil;
    const bool clears_stencil =
        values.clears_stencil && layout_of(image.texture->desc.format).aspect == Aspect::DepthStencil;
    if (values.clears_depth && clears_stencil)
        glClearBufferfi(GL_DEPTH_STENCIL, 0, values.depth, stencil);
    else if (values.clears_depth)
        glClearBufferfv(GL_DEPTH, 0, &values.depth);
    else if (clears_stencil)
        glClearBufferiv(GL_STENCIL, 0, &stencil);
}

}  // namespace reglaze::gl
