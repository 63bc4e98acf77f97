// Drivers that cover pixels in the other ways that OpenGL allows.
#include <cmath>

#include "tests/gl_backend/platform/native/replacement.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {
namespace {

struct Driver {
    bool whole_viewports;
    // Moving everything by the least step gives the centres on an edge to the right or the bottom one.
    bool owns_right, owns_bottom;
};
Driver driver;

void set_viewport(GLuint index, GLfloat x, GLfloat y, GLfloat width, GLfloat height) {
    const auto start = [](float value, bool owns_far_edge) {
        return (driver.whole_viewports ? std::floor(value) : value) + (owns_far_edge ? 1.0f / 256 : 0);
    };
    Replacement<glViewportIndexedf>::original(index, start(x, driver.owns_right), start(y, driver.owns_bottom), width,
                                              height);
}

}  // namespace

TEST_CASE("Pixel centres lie on whole coordinates and go to top and left edges, on any driver", "[drivers]") {
    Scene9().read();  // loads the functions
    driver = {GENERATE(false, true), GENERATE(false, true), GENERATE(false, true)};
    CAPTURE(driver.whole_viewports, driver.owns_right, driver.owns_bottom);
    const Replacement<glViewportIndexedf> other(set_viewport);
    Scene9 scene({.width = 8, .height = 8, .fresh = true});
    const auto draw_square = [&](float start, float end) {
        const std::vector<Vec4> strip{{start, start, 0, 1}, {end, start, 0, 1}, {start, end, 0, 1}, {end, end, 0, 1}};
        return scene.clear().fvf(D3DFVF_XYZRHW).draw(D3DPT_TRIANGLESTRIP, strip).read();
    };
    // Each of these squares covers the pixels from 2 to 4.
    for (const float start : {2.0f, 1.75f, 1.25f}) {
        const Picture picture = draw_square(start, start + 3);
        CHECK(picture.count(white) == 9);
        CHECK_THAT(picture.at(2, 2), IsColor(white));
        CHECK_THAT(picture.at(4, 4), IsColor(white));
    }
    CHECK(scene.state(D3DRS_LIGHTING, FALSE).clear().draw_quad().count(white) == 64);
}

}  // namespace reglaze::test
