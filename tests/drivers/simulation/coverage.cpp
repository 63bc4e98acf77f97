// Drivers that cover pixels in the other ways that OpenGL allows.
#include <cmath>

#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

// Moving everything by the least step gives the centres on an edge to the right or the bottom one.
void set_viewport(GLuint index, GLfloat x, GLfloat y, GLfloat width, GLfloat height) {
    const auto start = [](float value, bool owns_far_edge) {
        return (has_trait("whole_viewports") ? std::floor(value) : value) + (owns_far_edge ? 1.0f / 256 : 0);
    };
    const auto call = reinterpret_cast<PFNGLVIEWPORTINDEXEDFPROC>(system_function("glViewportIndexedf"));
    call(index, start(x, has_trait("owns_right")), start(y, has_trait("owns_bottom")), width, height);
}

void set_whole_viewport(GLint x, GLint y, GLsizei width, GLsizei height) {
    const auto real = [](GLint value) { return static_cast<float>(value); };
    set_viewport(0, real(x), real(y), real(width), real(height));
}

const Hook<set_viewport> indexed[] = {{"whole_viewports", "glViewportIndexedf"},
                                      {"fractional_viewports", "glViewportIndexedf"}};
const Hook<set_whole_viewport> plain[] = {{"whole_viewports", "glViewport"}, {"fractional_viewports", "glViewport"}};

}  // namespace

}  // namespace reglaze::simulation
