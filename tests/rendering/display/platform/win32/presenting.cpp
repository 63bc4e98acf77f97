// What reaches the screen.
#include <algorithm>
#include <memory>
#include <thread>
#include <type_traits>

#include "tests/rendering/harness/platform/win32/visible_window.h"

using namespace reglaze::test;

namespace {

struct WindowDestroyer {
    void operator()(HWND window) const { DestroyWindow(window); }
};

HWND create_static(DWORD style, int width, HWND parent) {
    return CreateWindowA("static", "", style | WS_VISIBLE, 0, 0, width, 64, parent, nullptr, nullptr, nullptr);
}

int format_with(HDC dc, DWORD flags) {
    const PIXELFORMATDESCRIPTOR wanted{.nSize = sizeof wanted,
                                       .nVersion = 1,
                                       .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | flags,
                                       .cDepthBits = 24};
    return ChoosePixelFormat(dc, &wanted);
}

void set_format(HDC dc, int format) {
    PIXELFORMATDESCRIPTOR description{};
    REQUIRE(DescribePixelFormat(dc, format, sizeof description, &description));
    REQUIRE(SetPixelFormat(dc, format, &description));
}

// Only WGL_ARB_pixel_format can ask for one, and that needs a context. Returns zero if the driver has none.
int multisampled_format() {
    enum { draw_to_window = 0x2001, double_buffer = 0x2011, red_bits = 0x2015, sample_buffers = 0x2041 };
    constexpr int wanted[] = {draw_to_window, 1, double_buffer, 1, red_bits, 8, sample_buffers, 1, 0};
    using Choose = BOOL(WINAPI*)(HDC, const int*, const float*, UINT, int*, UINT*);
    const VisibleWindow window;
    const HDC dc = GetDC(window.handle);
    set_format(dc, format_with(dc, PFD_DOUBLEBUFFER));
    const HGLRC context = wglCreateContext(dc);
    REQUIRE(wglMakeCurrent(dc, context));
    const auto choose = reinterpret_cast<Choose>(reinterpret_cast<void*>(wglGetProcAddress("wglChoosePixelFormatARB")));
    int format = 0;
    UINT found = 0;
    REQUIRE((choose && choose(dc, wanted, nullptr, 1, &format, &found)));
    wglDeleteContext(context);
    ReleaseDC(window.handle, dc);
    return found ? format : 0;
}

}  // namespace

TEST_CASE("Present stretches the back buffer over the window, the right way up", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(windowed(), window.handle);
    device.fill_quarters();
    present_settled(device);
    const Picture desktop = device.front_buffer(256, 256);
    CHECK_THAT(desktop.at(100, 100), IsColor(red));
    CHECK_THAT(desktop.at(227, 100), IsColor(green));
    CHECK_THAT(desktop.at(100, 227), IsColor(blue));
}

// A loading screen is presented, and the game reads its messages only after some work.
TEST_CASE("a window's first frames outlast the next message pump", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(windowed(), window.handle);
    Sleep(200);
    read_messages();
    const auto present = [&](int frames) {
        for (int frame = 1; frame <= frames; ++frame) {
            device.fill(frame == frames ? green : red);
            device.present();
        }
    };
    SECTION("one frame") { present(1); }
    SECTION("many frames") { present(10); }
    SECTION("frames from another thread") { std::thread(present, 2).join(); }
    CHECK_THAT(on_screen(device, 150, 150), Shows(green));
    read_messages();
    Sleep(200);
    read_messages();
    CHECK_THAT(on_screen(device, 150, 150), Shows(green));
}

TEST_CASE("Present with rectangles changes only that part of the window", "[display]") {
    const VisibleWindow window;
    D3DPRESENT_PARAMETERS parameters = windowed();
    parameters.SwapEffect = D3DSWAPEFFECT_COPY;
    const OwnDevice device(parameters, window.handle);
    device.fill_quarters();
    present_settled(device);
    const RECT green_part{32, 0, 64, 32}, blue_part{0, 32, 32, 64}, bottom_left{0, 100, 20, 128}, top{50, -9, 70, 9};
    device->Present(&green_part, &bottom_left, nullptr, nullptr);
    device->Present(&blue_part, &top, nullptr, nullptr);
    CHECK_THAT(on_screen(device, 110, 220), Shows(green));
    CHECK_THAT(on_screen(device, 160, 104), Shows(blue));
    CHECK_THAT(on_screen(device, 220, 220), Shows(white));
}

TEST_CASE("one device presents to child windows, and outlives them", "[display]") {
    const VisibleWindow parent(WS_POPUP | WS_CLIPCHILDREN);
    const OwnDevice device(windowed(), parent.handle);
    for (const Color& color : {yellow, cyan}) {
        const VisibleWindow child(WS_CHILD, {10, 10, 50, 50}, parent.handle);
        device.fill(color);
        present_settled(device, child.handle);
        CHECK_THAT(on_screen(device, 130, 130), Shows(color));
    }
    DestroyWindow(parent.handle);
    CHECK(device.present() == D3D_OK);
    device.fill(magenta);
    CHECK_THAT(device.read(*device.back_buffer()).centre(), Shows(magenta));
}

TEST_CASE("a window keeps the pixel format that the game gave it", "[display]") {
    const VisibleWindow window;
    const HDC dc = GetDC(window.handle);
    int format = 0;
    SECTION("with one buffer") { format = format_with(dc, 0); }
    SECTION("with two") { format = format_with(dc, PFD_DOUBLEBUFFER); }
    SECTION("with several samples") {
        format = multisampled_format();
        if (!format) {
            WARN("The driver has no multisampled pixel format.");
            return;
        }
    }
    set_format(dc, format);

    const OwnDevice device(windowed(), window.handle);
    device.fill_quarters();
    present_settled(device);
    CHECK(GetPixelFormat(dc) == format);
    CHECK_THAT(on_screen(device, 110, 220), Shows(blue));
    ReleaseDC(window.handle, dc);
}

// Editors and tools present into a control of a dialog.
TEST_CASE("a sibling above a child window hides its frames only under WS_CLIPSIBLINGS", "[display]") {
    const bool clipped = GENERATE(false, true);
    const std::unique_ptr<std::remove_pointer_t<HWND>, WindowDestroyer> dialog(create_static(WS_POPUP, 64, nullptr));
    create_static(WS_CHILD | SS_ETCHEDFRAME, 32, dialog.get());  // each later child lies lower
    const HWND view = create_static(WS_CHILD | (clipped ? WS_CLIPSIBLINGS : 0), 64, dialog.get());
    read_messages();

    Scene9 scene;
    scene.clear(green);
    REQUIRE(scene->Present(nullptr, nullptr, view, nullptr) == D3D_OK);
    scene.clear().read();  // waits until the frame is shown
    CHECK_THAT(pixel_of(dialog.get(), 48, 32), Shows(green));
    CHECK(Shows(green).match(pixel_of(dialog.get(), 16, 32)) == !clipped);
}

TEST_CASE("the gamma ramp acts on the screen in fullscreen only", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(windowed(), window.handle);
    D3DGAMMARAMP ramp{};
    device->GetGammaRamp(0, &ramp);
    for (WORD& level : ramp.red) level = 0xffff - level;
    for (WORD& level : ramp.blue) level /= 2;
    const auto shown = [&] {
        device->SetGammaRamp(0, 0, &ramp);
        device.fill({0.25f, 0.5f, 0.8f});
        present_settled(device);
        return on_screen(device, 150, 150);
    };
    CHECK_THAT(shown(), IsColor(0.25f, 0.5f, 0.8f));
    REQUIRE(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK_THAT(shown(), IsColor(0.75f, 0.5f, 0.4f));
    CHECK_THAT(device.front_buffer().centre(), IsColor(0.25f, 0.5f, 0.8f));
}

TEST_CASE("in fullscreen a cursor of unusual size is blended into the frame", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle);
    const auto shape = device.memory_surface(8, 8);
    D3DLOCKED_RECT memory{};
    shape->LockRect(&memory, nullptr, 0);
    std::fill_n(static_cast<D3DCOLOR*>(memory.pBits), 64, 0x80ff0000);
    shape->UnlockRect();
    REQUIRE(device->SetCursorProperties(2, 3, shape.get()) == D3D_OK);
    device->SetCursorPosition(50, 60, 0);
    device->ShowCursor(TRUE);
    device.fill(blue);
    present_settled(device);
    CHECK_THAT(on_screen(device, 48, 57), IsColor(0.5f, 0, 0.5f));
    CHECK_THAT(on_screen(device, 47, 57), Shows(blue));
    CHECK_THAT(device.read(*device.back_buffer()).at(48, 57), Shows(blue));
}
