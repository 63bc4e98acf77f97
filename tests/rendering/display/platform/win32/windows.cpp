// What reaches the screen, and what fullscreen does to a window.
#include "tests/rendering/display/platform/win32/visible_window.h"

using namespace reglaze::test;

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

TEST_CASE("a window keeps the pixel format that the program gave it", "[display]") {
    const DWORD buffering = GENERATE(DWORD{0}, DWORD{PFD_DOUBLEBUFFER});
    const VisibleWindow window;
    const HDC dc = GetDC(window.handle);
    const PIXELFORMATDESCRIPTOR wanted{.nSize = sizeof wanted,
                                       .nVersion = 1,
                                       .dwFlags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | buffering,
                                       .cDepthBits = 24};
    const int format = ChoosePixelFormat(dc, &wanted);
    REQUIRE(SetPixelFormat(dc, format, &wanted));

    const OwnDevice device(windowed(), window.handle);
    device.fill_quarters();
    present_settled(device);
    CHECK(GetPixelFormat(dc) == format);
    CHECK_THAT(on_screen(device, 110, 220), Shows(blue));
    ReleaseDC(window.handle, dc);
}

TEST_CASE("fullscreen covers the display, and gives the window back as it was", "[display]") {
    VisibleWindow window(WS_OVERLAPPEDWINDOW, {100, 100, 400, 300});
    const LONG style = GetWindowLongA(window.handle, GWL_STYLE);
    const OwnDevice device(windowed(), window.handle);
    CHECK(window.has_own_procedure());

    window.messages.clear();
    REQUIRE(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK_FALSE(window.has_own_procedure());
    CHECK_FALSE(window.received(WM_SIZE));
    device.fill_quarters();
    present_settled(device);
    CHECK_THAT(on_screen(device, 0, 0), Shows(red));
    CHECK_THAT(on_screen(device, real_screen_size().cx - 1, real_screen_size().cy - 1), Shows(white));
    device.fill(black);
    CHECK_THAT(device.front_buffer().centre(), IsColor(red));

    REQUIRE(device.reset(windowed()) == D3D_OK);
    CHECK(window.has_own_procedure());
    CHECK(GetWindowLongA(window.handle, GWL_STYLE) == style);
}

TEST_CASE("a fullscreen device is lost with the focus, and can be reset once it is back", "[display]") {
    const bool changes_window = GENERATE(true, false);
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle, OwnDevice::Plain,
                           OwnDevice::usual_flags | (changes_window ? 0 : D3DCREATE_NOWINDOWCHANGES));
    window.lose_focus();
    CHECK((IsIconic(window.handle) != 0) == changes_window);
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICELOST);
    CHECK(device.reset(desktop_fullscreen()) == D3DERR_DEVICELOST);

    window.regain_focus();
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICENOTRESET);
    CHECK(device.present() == D3DERR_DEVICELOST);
    CHECK(device.reset(desktop_fullscreen()) == D3D_OK);
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("an extended device is only occluded without the focus", "[display]") {
    const VisibleWindow window;
    const OwnDevice device(desktop_fullscreen(), window.handle, OwnDevice::Extended);
    window.lose_focus();
    CHECK(device->TestCooperativeLevel() == D3D_OK);
    CHECK(device.present() == S_PRESENT_OCCLUDED);
    window.regain_focus();
    CHECK(device.ex().CheckDeviceState(window.handle) == D3D_OK);
}

TEST_CASE("a 640x480 game has its mode for as long as it is fullscreen, by any road", "[display]") {
    const int desktop_width = GetSystemMetrics(SM_CXSCREEN);
    const VisibleWindow window;
    {
        const OwnDevice device(fullscreen(640, 480), window.handle);
        CHECK(GetSystemMetrics(SM_CXSCREEN) == 640);
        SECTION("losing the focus") { window.lose_focus(); }
        SECTION("Reset") { device.reset(windowed()); }
        SECTION("destroying the window") { DestroyWindow(window.handle); }
        CHECK(GetSystemMetrics(SM_CXSCREEN) == desktop_width);
    }
    CHECK(real_screen_size().cx == desktop_width);
}

TEST_CASE("a procedure that the program installs over the device's goes on working", "[display]") {
    static WNDPROC next = nullptr;
    const WNDPROC passing_on = [](HWND window, UINT message, WPARAM wparam, LPARAM lparam)
                                   CALLBACK { return CallWindowProcA(next, window, message, wparam, lparam); };
    VisibleWindow window;
    {
        const OwnDevice device(desktop_fullscreen(), window.handle);
        next = reinterpret_cast<WNDPROC>(
            SetWindowLongPtrA(window.handle, GWLP_WNDPROC, reinterpret_cast<LONG_PTR>(passing_on)));
    }
    CHECK(GetWindowLongPtrA(window.handle, GWLP_WNDPROC) == reinterpret_cast<LONG_PTR>(passing_on));
    SendMessageA(window.handle, WM_APP, 0, 0);
    CHECK(window.received(WM_APP));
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

TEST_CASE("CreateDevice sets the x87 control word in 32-bit programs unless told not to", "[display]") {
    const auto exchange_control_word = [](WORD word) {
        WORD previous = 0;
        asm volatile("fnstcw %0; fldcw %1" : "=m"(previous) : "m"(word));
        return previous;
    };
    const bool preserves = GENERATE(true, false);
    const WORD original = exchange_control_word(0x067f);
    const OwnDevice device(windowed(), test_window(), OwnDevice::Plain,
                           D3DCREATE_HARDWARE_VERTEXPROCESSING | (preserves ? D3DCREATE_FPU_PRESERVE : 0));
    CHECK(exchange_control_word(original) == (preserves || sizeof(void*) == 8 ? 0x067f : 0x007f));
}
