#include "gl_backend/driver/diagnostics.h"

#include <glad/gl.h>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

void GLAD_API_PTR log_driver_message(GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text, const void*) {
    if (type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR)
        log::error("GL error: {}", text);
    else
        log::debug("GL: {}", text);
}

}  // namespace

void enable_debug_output() {
    if (!driver_info()->has(Feature::DebugOutput)) return;
    glDebugMessageCallback(log_driver_message, nullptr);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
}

bool context_is_lost() { return driver_info()->has(Feature::Robustness) && glGetGraphicsResetStatus() != GL_NO_ERROR; }

}  // namespace reglaze::gl
