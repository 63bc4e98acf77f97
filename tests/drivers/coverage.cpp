// Drivers may round viewports, and give the centres on an edge to either triangle.
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

TEST_CASE("Pixel centres lie on whole coordinates and go to top and left edges, on any driver", "[coverage]") {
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
