// Editors and tools present into a control of a dialog.
#include <type_traits>

#include "tests/rendering/harness/scene.h"

using namespace reglaze::test;

namespace {

struct WindowDestroyer {
    void operator()(HWND window) const { DestroyWindow(window); }
};

HWND create_static(DWORD style, int width, HWND parent) {
    return CreateWindowA("static", "", style | WS_VISIBLE, 0, 0, width, 64, parent, nullptr, nullptr, nullptr);
}

COLORREF pixel_of(HWND window, int x, int y) {
    const HDC dc = GetDC(window);
    const COLORREF color = GetPixel(dc, x, y);
    ReleaseDC(window, dc);
    return color;
}

}  // namespace

TEST_CASE("a sibling above a child window hides its frames only under WS_CLIPSIBLINGS", "[presentation]") {
    const bool clipped = GENERATE(false, true);
    const std::unique_ptr<std::remove_pointer_t<HWND>, WindowDestroyer> dialog(create_static(WS_POPUP, 64, nullptr));
    create_static(WS_CHILD | SS_ETCHEDFRAME, 32, dialog.get());  // each later child lies lower
    const HWND view = create_static(WS_CHILD | (clipped ? WS_CLIPSIBLINGS : 0), 64, dialog.get());
    for (MSG message; PeekMessageA(&message, nullptr, 0, 0, PM_REMOVE);) DispatchMessageA(&message);

    Scene9 scene;
    scene.clear(green);
    REQUIRE(scene->Present(nullptr, nullptr, view, nullptr) == D3D_OK);
    scene.clear().read();  // waits until the frame is shown
    CHECK(pixel_of(dialog.get(), 48, 32) == RGB(0, 255, 0));
    CHECK((pixel_of(dialog.get(), 16, 32) == RGB(0, 255, 0)) == !clipped);
}
