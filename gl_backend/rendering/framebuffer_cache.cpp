#include "gl_backend/rendering/framebuffer_cache.h"

#include <algorithm>

#include "gl_backend/host/log.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {

Targets targets_of(Image image) {
    const bool color = layout_of(image.texture->desc.format).aspect == Aspect::Color;
    return color ? Targets{.color = {image}} : Targets{.depth = image};
}

GLenum attachment_of(Format format) {
    const Aspect aspect = layout_of(format).aspect;
    if (aspect == Aspect::Color) return GL_COLOR_ATTACHMENT0;
    return aspect == Aspect::DepthStencil ? GL_DEPTH_STENCIL_ATTACHMENT : GL_DEPTH_ATTACHMENT;
}

FramebufferName FramebufferCache::create(const Targets& targets) {
    const auto attach = [&](GLenum attachment, Image image) {
        image.texture->object->attach(GL_DRAW_FRAMEBUFFER, attachment, image.level, image.face, targets.srgb);
    };
    auto name = FramebufferName::create(glGenFramebuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, *name);
    bound_ = 0;
    std::array<GLenum, max_color_targets> buffers{};
    GLsizei count = 1;
    for (unsigned slot = 0; slot < max_color_targets; ++slot) {
        if (!targets.color[slot].texture) continue;
        buffers[slot] = GL_COLOR_ATTACHMENT0 + slot;
        count = static_cast<GLsizei>(slot + 1);
        attach(buffers[slot], targets.color[slot]);
    }
    glDrawBuffers(count, buffers.data());
    glReadBuffer(buffers[0]);
    if (const Texture* depth = targets.depth.texture)
        attach(attachment_of(depth->desc.format), targets.depth);
    else if (buffers == decltype(buffers){})
        empty_.set_up(units_);

    const GLenum status = glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER);
    if (status == GL_FRAMEBUFFER_COMPLETE) return name;
    log::unsupported("The driver cannot draw to a combination of targets (status {:#x}); those draws are skipped",
                     status);
    return {};
}

GLuint FramebufferCache::find(const Targets& targets) {
    for (const Entry& entry : entries_)
        if (entry.targets == targets) return *entry.name;
    entries_.push_back({targets, create(targets)});
    return *entries_.back().name;
}

bool FramebufferCache::bind_for_reading(Image image) {
    const GLuint name = find(targets_of(image));
    if (name) glBindFramebuffer(GL_READ_FRAMEBUFFER, name);
    return name != 0;
}

bool FramebufferCache::bind_for_drawing(const Targets& targets) {
    if (has_bound(targets)) return true;
    bound_ = find(targets);
    bound_targets_ = targets;
    if (bound_) glBindFramebuffer(GL_DRAW_FRAMEBUFFER, bound_);
    return bound_ != 0;
}

void FramebufferCache::bind_other(GLuint framebuffer) {
    bound_ = 0;
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

void FramebufferCache::forget(const Texture* texture) {
    if (bound_targets_.holds(texture)) bound_ = 0;
    std::erase_if(entries_, [texture](const Entry& entry) { return entry.targets.holds(texture); });
}

}  // namespace reglaze::gl
