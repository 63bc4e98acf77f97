// Creates a Direct3D 9 device for tests that choose the presentation parameters themselves.
#pragma once

#include "tests/rendering/harness/library_log.h"
#include "tests/rendering/harness/read_back.h"
#include "tests/rendering/harness/surfaces.h"
#include "tools/client/device.h"

namespace reglaze::test {

inline D3DPRESENT_PARAMETERS windowed(UINT width = 64, UINT height = 64) { return client::windowed(width, height); }

inline D3DPRESENT_PARAMETERS fullscreen(UINT width, UINT height) {
    D3DPRESENT_PARAMETERS parameters = windowed(width, height);
    parameters.Windowed = FALSE;
    return parameters;
}

class OwnDevice {
public:
    enum Kind { Plain, Extended };
    static constexpr DWORD usual_flags = D3DCREATE_HARDWARE_VERTEXPROCESSING | D3DCREATE_FPU_PRESERVE;

    explicit OwnDevice(D3DPRESENT_PARAMETERS parameters, HWND window = test_window(), Kind kind = Plain,
                       DWORD flags = usual_flags) {
        IDirect3D9Ex* extended = nullptr;
        if (kind == Extended) REQUIRE(SUCCEEDED(Direct3DCreate9Ex(D3D_SDK_VERSION, &extended)));
        direct3d = ComPtr<IDirect3D9>(extended ? extended : Direct3DCreate9(D3D_SDK_VERSION));
        REQUIRE(SUCCEEDED(direct3d->CreateDevice(0, D3DDEVTYPE_HAL, window, flags, &parameters, device.put())));
    }
    ~OwnDevice() {
        CHECK(device.reset() == 0);
        CHECK_THAT(log_.text(), !Catch::Contains("GL error"));
    }

    IDirect3DDevice9* operator->() const { return device.get(); }
    IDirect3DDevice9Ex& ex() const { return static_cast<IDirect3DDevice9Ex&>(*device); }
    HRESULT reset(D3DPRESENT_PARAMETERS parameters) const { return device->Reset(&parameters); }
    HRESULT present() const { return device->Present(nullptr, nullptr, nullptr, nullptr); }
    void fill(const Color& color) const { device->Clear(0, nullptr, D3DCLEAR_TARGET, color.packed(), 1, 0); }

    // The picture has red and green above blue and white.
    void fill_quarters() const {
        D3DVIEWPORT9 view{};
        device->GetViewport(&view);
        const auto width = static_cast<LONG>(view.Width / 2), height = static_cast<LONG>(view.Height / 2);
        LONG quarter = 0;
        for (const Color& color : {red, green, blue, white}) {
            const LONG left = quarter % 2 * width, top = quarter / 2 * height;
            const D3DRECT rect{left, top, left + width, top + height};
            device->Clear(1, &rect, D3DCLEAR_TARGET, color.packed(), 1, 0);
            ++quarter;
        }
    }

    ComPtr<IDirect3DSurface9> memory_surface(UINT width, UINT height, D3DFORMAT format = D3DFMT_A8R8G8B8) const {
        return plain_surface(*device, width, height, D3DPOOL_SYSTEMMEM, format);
    }

    ComPtr<IDirect3DSurface9> back_buffer(UINT index = 0) const {
        ComPtr<IDirect3DSurface9> surface;
        REQUIRE(SUCCEEDED(device->GetBackBuffer(0, index, D3DBACKBUFFER_TYPE_MONO, surface.put())));
        return surface;
    }

    Picture read(IDirect3DSurface9& target) const { return read_back(*device, &target); }

    // This also waits until every frame has been shown.
    Picture front_buffer(UINT width = 1, UINT height = 1) const {
        const auto copy = memory_surface(width, height);
        REQUIRE(SUCCEEDED(device->GetFrontBufferData(0, copy.get())));
        return read(*copy);
    }

    ComPtr<IDirect3D9> direct3d;
    ComPtr<IDirect3DDevice9> device;

private:
    LibraryLog log_{Api::D3D9};
};

}  // namespace reglaze::test
