#include "gl_backend/rendering/framebuffer_cache.h"

#include <algorithm>

#include "gl_backend/host/log.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

void attach(GLuint framebuffer, GLenum attachment, Image image, bool srgb) {
    const GLuint name = image.texture->object->view(0, srgb);
    if (image.texture->desc.kind == TextureKind::Texture2D)
        glNamedFramebufferTexture(framebuffer, attachment, name, image.level);
    else
        glNamedFramebufferTextureLayer(framebuffer, attachment, name, image.level, image.face);
}

FramebufferName create_framebuffer(const Targets& targets) {
    auto name = FramebufferName::create(glCreateFramebuffers);
    std::array<GLenum, max_color_targets> buffers{};
    GLsizei count = 1;
    for (unsigned slot = 0; slot < max_color_targets; ++slot) {
        if (!targets.color[slot].texture) continue;
        buffers[slot] = GL_COLOR_ATTACHMENT0 + slot;
        count = static_cast<GLsizei>(slot + 1);
        attach(*name, buffers[slot], targets.color[slot], targets.srgb);
    }
    glNamedFramebufferDrawBuffers(*name, count, buffers.data());
    glNamedFramebufferReadBuffer(*name, buffers[0]);
    if (const Texture* depth = targets.depth.texture) {
        const bool stencil = layout_of(depth->desc.format).aspect == Aspect::DepthStencil;
        attach(*name, stencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT, targets.depth, false);
    } else if (buffers == decltype(buffers){}) {
        // Nothing is stored, but an occlusion query still counts.
        constexpr GLint size = 4096;
        glNamedFramebufferParameteri(*name, GL_FRAMEBUFFER_DEFAULT_WIDTH, size);
        glNamedFramebufferParameteri(*name, GL_FRAMEBUFFER_DEFAULT_HEIGHT, size);
    }
    const GLenum status = glCheckNamedFramebufferStatus(*name, GL_DRAW_FRAMEBUFFER);
    if (status == GL_FRAMEBUFFER_COMPLETE) return name;
    log::unsupported("The driver cannot draw to a combination of targets (status {:#x}); those draws are skipped",
                     status);
    return {};
}

}  // namespace

GLuint FramebufferCache::find(const Targets& targets) {
    for (const Entry& entry : entries_)
        if (entry.targets == targets) return *entry.name;
    entries_.push_back({targets, create_framebuffer(targets)});
    return *entries_.back().name;
}

Targets targets_of(Image image) {
    const bool color = layout_of(image.texture->desc.format).aspect == Aspect::Color;
    return color ? Targets{.color = {image}} : Targets{.depth = image};
}

void FramebufferCache::forget(const Texture* texture) {
    std::erase_if(entries_, [texture](const Entry& entry) { return entry.targets.holds(texture); });
}

}  // namespace reglaze::gl
