// Tests windows that are destroyed while their device still exists.
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

TEST_CASE("Destroying a window with frames on their way to it stops nothing", "[faults]") {
    Scene9 scene;
    for (int windows = 0; windows < 4; ++windows) {
        HWND window =
            CreateWindowA("static", "", WS_POPUP | WS_VISIBLE, 0, 0, 64, 64, nullptr, nullptr, nullptr, nullptr);
        REQUIRE(scene->Present(nullptr, nullptr, window, nullptr) == D3D_OK);
        // This waits for the frame to arrive.
        if (windows % 2) scene.read();
        REQUIRE(scene->Present(nullptr, nullptr, window, nullptr) == D3D_OK);
        DestroyWindow(window);
        REQUIRE(scene->Present(nullptr, nullptr, window, nullptr) == D3D_OK);
    }
    scene.present().clear();
    CHECK_THAT(scene.texture(0, green).draw_quad().centre(), IsColor(green));
}

}  // namespace reglaze::test
