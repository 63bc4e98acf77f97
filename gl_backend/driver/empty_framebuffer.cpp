#include "gl_backend/driver/empty_framebuffer.h"

#include <algorithm>

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

void EmptyFramebuffer::set_up(TextureUnits& units) {
    const uint32_t size = std::min(4096U, driver_info()->max_texture_size);
    if (driver_info()->has(Feature::FramebufferNoAttachments)) {
        glFramebufferParameteri(GL_DRAW_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, static_cast<GLint>(size));
        glFramebufferParameteri(GL_DRAW_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, static_cast<GLint>(size));
        return;
    }
    if (!placeholder_) placeholder_.emplace(units, TextureDesc{.format = Format::R8, .width = size, .height = size});
    placeholder_->attach(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0, 0, false);
}

}  // namespace reglaze::gl
