#include "gl_backend/driver/context_requests.h"

#include <glad/gl.h>

#include "gl_backend/driver/context.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {

void log_outdated_driver(bool has_context) {
    const auto get_string =
        has_context ? reinterpret_cast<PFNGLGETSTRINGPROC>(find_gl_function("glGetString")) : nullptr;
    const auto text_of = [&](GLenum name, const char* fallback) {
        const GLubyte* text = get_string ? get_string(name) : nullptr;
        return text ? reinterpret_cast<const char*>(text) : fallback;
    };
    log::no_device("OpenGL 3.3 is needed, but the {}-bit driver offers {} on {}", sizeof(void*) * 8,
                   text_of(GL_VERSION, "none"), text_of(GL_RENDERER, "this machine"));
}

}  // namespace reglaze::gl
