// Drivers that offer less than Reglaze would like.
#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

EGLContext create_only_legacy_context(EGLDisplay display, EGLConfig config, EGLContext shared,
                                      const EGLint* attributes) {
    return attributes ? EGL_NO_CONTEXT : Hook<create_only_legacy_context>::next(display, config, shared, attributes);
}

const GLubyte* get_string_of_2_1(GLenum name) {
    return name == GL_VERSION ? reinterpret_cast<const GLubyte*>("2.1 Simulated") : Hook<get_string_of_2_1>::next(name);
}

const Hook<create_only_legacy_context> legacy_context("opengl_2_1", "eglCreateContext");
const Hook<get_string_of_2_1> version_2_1("opengl_2_1", "glGetString");

}  // namespace

}  // namespace reglaze::simulation
