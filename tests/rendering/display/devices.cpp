// Adapters, swap chains and Reset, as far as they need no visible window.
#include "tests/rendering/harness/own_device.h"

using namespace reglaze::test;

TEST_CASE("an adapter lists modes for the two display formats only", "[display]") {
    const ComPtr direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    D3DDISPLAYMODE current{}, mode{};
    REQUIRE(direct3d->GetAdapterDisplayMode(0, &current) == D3D_OK);
    CHECK(current.Format == D3DFMT_X8R8G8B8);

    const UINT count = direct3d->GetAdapterModeCount(0, D3DFMT_R5G6B5);
    bool lists_current = false;
    for (UINT index = 0; index < count; ++index) {
        REQUIRE(direct3d->EnumAdapterModes(0, D3DFMT_R5G6B5, index, &mode) == D3D_OK);
        lists_current |= mode.Width == current.Width && mode.Height == current.Height;
    }
    CHECK(lists_current);
    CHECK(direct3d->EnumAdapterModes(0, D3DFMT_R5G6B5, count, &mode) == D3DERR_INVALIDCALL);
    CHECK(direct3d->GetAdapterModeCount(0, D3DFMT_A8R8G8B8) == 0);
    CHECK(direct3d->GetAdapterModeCount(0, D3DFMT_X1R5G5B5) == 0);
    CHECK(direct3d->GetAdapterDisplayMode(direct3d->GetAdapterCount(), &mode) == D3DERR_INVALIDCALL);
}

TEST_CASE("only a window converts the back buffer's format", "[display]") {
    const ComPtr direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    const auto check = [&](D3DFORMAT display, D3DFORMAT back_buffer, BOOL in_window) {
        return direct3d->CheckDeviceType(0, D3DDEVTYPE_HAL, display, back_buffer, in_window);
    };
    CHECK(check(D3DFMT_X8R8G8B8, D3DFMT_A8R8G8B8, FALSE) == D3D_OK);
    CHECK(check(D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, TRUE) == D3D_OK);
    CHECK(check(D3DFMT_X8R8G8B8, D3DFMT_R5G6B5, FALSE) == D3DERR_NOTAVAILABLE);
    CHECK(check(D3DFMT_A8R8G8B8, D3DFMT_A8R8G8B8, TRUE) == D3DERR_NOTAVAILABLE);
}

TEST_CASE("the extended interfaces come only from Direct3DCreate9Ex", "[display]") {
    const auto kind = GENERATE(OwnDevice::Plain, OwnDevice::Extended);
    const OwnDevice device(windowed(), test_window(), kind);
    const HRESULT expected = kind == OwnDevice::Extended ? S_OK : E_NOINTERFACE;
    ComPtr<IDirect3DSwapChain9> chain;
    ComPtr<IUnknown> found;
    device->GetSwapChain(0, chain.put());
    CHECK(device.direct3d->QueryInterface(IID_IDirect3D9Ex, found.put_void()) == expected);
    CHECK(device->QueryInterface(IID_IDirect3DDevice9Ex, found.put_void()) == expected);
    CHECK(chain->QueryInterface(IID_IDirect3DSwapChain9Ex, found.put_void()) == expected);
}

TEST_CASE("CreateDevice needs exactly one kind of vertex processing, unless the device is a null one", "[display]") {
    const ComPtr direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    ComPtr<IDirect3DDevice9> device;
    const auto create = [&](D3DDEVTYPE type, DWORD flags, D3DPRESENT_PARAMETERS parameters) {
        return direct3d->CreateDevice(0, type, test_window(), flags | D3DCREATE_FPU_PRESERVE, &parameters,
                                      device.put());
    };
    CHECK(create(D3DDEVTYPE_HAL, 0, windowed()) == D3DERR_INVALIDCALL);
    CHECK(create(D3DDEVTYPE_HAL, D3DCREATE_MIXED_VERTEXPROCESSING | D3DCREATE_PUREDEVICE, windowed()) ==
          D3DERR_INVALIDCALL);
    CHECK(create(D3DDEVTYPE_HAL, D3DCREATE_HARDWARE_VERTEXPROCESSING, {}) == D3DERR_INVALIDCALL);
    CHECK(reference_count(*direct3d) == 1);

    REQUIRE(create(D3DDEVTYPE_NULLREF, D3DCREATE_HARDWARE_VERTEXPROCESSING, {}) == D3D_OK);
    D3DPRESENT_PARAMETERS nonsense{.BackBufferCount = 99};
    CHECK(device->Reset(&nonsense) == D3D_OK);
    CHECK(reference_count(*direct3d) == 2);
}

TEST_CASE("Reset refuses bad parameters and leaves the device not reset", "[display]") {
    const OwnDevice device(windowed());
    const auto result_of = [&](auto spoil) {
        D3DPRESENT_PARAMETERS parameters = windowed();
        spoil(parameters);
        return device.reset(parameters);
    };
    CHECK(result_of([](auto& p) { p.SwapEffect = D3DSWAPEFFECT_FLIPEX; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.BackBufferCount = 4; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.SwapEffect = D3DSWAPEFFECT_COPY, p.BackBufferCount = 2; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.PresentationInterval = 6; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.BackBufferFormat = D3DFMT_DXT1; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.BackBufferWidth = 0x80000000; }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p = fullscreen(777, 555); }) == D3DERR_INVALIDCALL);
    CHECK(result_of([](auto& p) { p.EnableAutoDepthStencil = TRUE; }) == D3DERR_NOTAVAILABLE);
    CHECK(device->TestCooperativeLevel() == D3DERR_DEVICENOTRESET);
    CHECK(device.present() == D3DERR_DEVICELOST);

    D3DPRESENT_PARAMETERS open = windowed();
    open.BackBufferFormat = D3DFMT_UNKNOWN;
    CHECK(device->Reset(&open) == D3D_OK);
    CHECK(open.BackBufferFormat == D3DFMT_X8R8G8B8);
    CHECK(open.BackBufferCount == 1);
    D3DVIEWPORT9 viewport{};
    device->GetViewport(&viewport);
    CHECK(viewport.MaxZ == 1);
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("Reset fails while the game holds a back buffer or a swap chain of its own", "[display]") {
    const OwnDevice device(windowed());
    auto back_buffer = device.back_buffer();
    CHECK(device.reset(windowed()) == D3DERR_INVALIDCALL);
    back_buffer.reset();
    REQUIRE(device.reset(windowed()) == D3D_OK);

    D3DPRESENT_PARAMETERS parameters = windowed(16, 16);
    ComPtr<IDirect3DSwapChain9> chain, container;
    REQUIRE(device->CreateAdditionalSwapChain(&parameters, chain.put()) == D3D_OK);
    CHECK(device.reset(windowed()) == D3DERR_INVALIDCALL);

    chain->GetBackBuffer(0, D3DBACKBUFFER_TYPE_MONO, back_buffer.put());
    CHECK(chain.reset() == 0);
    CHECK(back_buffer->GetContainer(IID_IDirect3DSwapChain9, container.put_void()) == E_NOINTERFACE);
    back_buffer.reset();
    CHECK(device.reset(windowed()) == D3D_OK);
}

TEST_CASE("Reset of an extended device keeps state and old back buffers", "[display]") {
    const OwnDevice device(windowed(), test_window(), OwnDevice::Extended);
    const auto old_buffer = device.back_buffer();
    device.fill(green);
    device->SetRenderState(D3DRS_FOGENABLE, TRUE);
    D3DVIEWPORT9 viewport{1, 2, 3, 4, 0.25f, 0.5f};
    device->SetViewport(&viewport);
    REQUIRE(device.reset(windowed(40, 24)) == D3D_OK);

    DWORD fog = FALSE;
    device->GetRenderState(D3DRS_FOGENABLE, &fog);
    CHECK(fog == TRUE);
    device->GetViewport(&viewport);
    CHECK(viewport.Width == 40);
    CHECK(viewport.MinZ == 0.25f);
    device.fill(red);
    CHECK(device.read(*device.back_buffer()).width() == 40);
    CHECK_THAT(device.read(*device.back_buffer()).at(39, 23), Shows(red));
    CHECK_THAT(device.read(*old_buffer).at(63, 63), Shows(green));

    CHECK(device.reset(fullscreen(777, 555)) == D3DERR_INVALIDCALL);
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("SetDialogBoxMode succeeds even where the documentation lets it fail", "[display]") {
    // The documentation asks for a lockable back buffer, the DISCARD swap effect and a call outside a scene.
    D3DPRESENT_PARAMETERS parameters = windowed();
    parameters.SwapEffect = GENERATE(D3DSWAPEFFECT_DISCARD, D3DSWAPEFFECT_FLIP);
    const OwnDevice device(parameters);
    CHECK(device->SetDialogBoxMode(TRUE) == D3D_OK);
    REQUIRE(device->BeginScene() == D3D_OK);
    CHECK(device->SetDialogBoxMode(FALSE) == D3D_OK);
    CHECK(device->SetDialogBoxMode(TRUE) == D3D_OK);
    REQUIRE(device->EndScene() == D3D_OK);
    CHECK(device.present() == D3D_OK);
}

TEST_CASE("the frame latency is 3 unless set, and at most 30", "[display]") {
    const OwnDevice device(windowed(), test_window(), OwnDevice::Extended);
    UINT latency = 0;
    CHECK(device.ex().SetMaximumFrameLatency(7) == D3D_OK);
    CHECK(device.ex().SetMaximumFrameLatency(31) == D3DERR_INVALIDCALL);
    device.ex().GetMaximumFrameLatency(&latency);
    CHECK(latency == 7);
    device.ex().SetMaximumFrameLatency(0);
    device.ex().GetMaximumFrameLatency(&latency);
    CHECK(latency == 3);
}

TEST_CASE("what a back buffer holds after Present depends on the swap effect", "[display]") {
    D3DPRESENT_PARAMETERS parameters = windowed();
    const OwnDevice device(parameters);
    const auto show = [&](const Color& color) {
        device.fill(color);
        device.present();
        return device.read(*device.back_buffer()).centre();
    };
    CHECK_THAT(show(red), Shows(red));

    parameters.SwapEffect = D3DSWAPEFFECT_COPY;
    REQUIRE(device.reset(parameters) == D3D_OK);
    CHECK_THAT(show(green), Shows(green));

    parameters.SwapEffect = D3DSWAPEFFECT_FLIP;
    parameters.BackBufferCount = 2;
    REQUIRE(device.reset(parameters) == D3D_OK);
    show(red);
    show(green);
    CHECK_THAT(show(blue), Shows(red));
    CHECK_THAT(device.read(*device.back_buffer(1)).centre(), Shows(green));
}

TEST_CASE("a cursor needs a shape whose sides are powers of two before it can be shown", "[display]") {
    const OwnDevice device(windowed());
    device->ShowCursor(TRUE);
    CHECK_FALSE(device->ShowCursor(TRUE));
    CHECK(device->SetCursorProperties(0, 0, device.memory_surface(16, 12).get()) == D3DERR_INVALIDCALL);
    CHECK(device->SetCursorProperties(0, 0, device.memory_surface(16, 16, D3DFMT_R5G6B5).get()) == D3DERR_INVALIDCALL);
    CHECK(device->SetCursorProperties(0, 0, device.memory_surface(16, 8).get()) == D3D_OK);
    CHECK_FALSE(device->ShowCursor(TRUE));
    CHECK(device->ShowCursor(FALSE));
}
