// Provides Direct3D 9 resources for the tests that call their methods directly.
#pragma once

#include <algorithm>

#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

inline ComPtr<IDirect3D9> parent_of(IDirect3DDevice9& device) {
    ComPtr<IDirect3D9> direct3d;
    REQUIRE(device.GetDirect3D(direct3d.put()) == D3D_OK);
    return direct3d;
}

inline HRESULT check_format(IDirect3DDevice9& device, DWORD usage, D3DRESOURCETYPE type, D3DFORMAT format) {
    return parent_of(device)->CheckDeviceFormat(0, D3DDEVTYPE_HAL, D3DFMT_X8R8G8B8, usage, type, format);
}

inline ComPtr<IDirect3DSurface9> plain_surface(IDirect3DDevice9& device, UINT width, UINT height, D3DPOOL pool,
                                               D3DFORMAT format = D3DFMT_A8R8G8B8) {
    ComPtr<IDirect3DSurface9> surface;
    REQUIRE(device.CreateOffscreenPlainSurface(width, height, format, pool, surface.put(), nullptr) == D3D_OK);
    return surface;
}

inline ComPtr<IDirect3DSurface9> lockable_target(IDirect3DDevice9& device, UINT width, UINT height,
                                                 D3DFORMAT format = D3DFMT_A8R8G8B8) {
    ComPtr<IDirect3DSurface9> surface;
    REQUIRE(device.CreateRenderTarget(width, height, format, D3DMULTISAMPLE_NONE, 0, TRUE, surface.put(), nullptr) ==
            D3D_OK);
    return surface;
}

inline IDirect3DSurface9* com(Surface surface) { return static_cast<IDirect3DSurface9*>(surface.com); }
inline IDirect3DTexture9* com(Texture texture) { return static_cast<IDirect3DTexture9*>(texture.com); }
inline IDirect3DVertexBuffer9* com(VertexBuffer buffer) { return static_cast<IDirect3DVertexBuffer9*>(buffer.com); }

// Holds a lock for as long as the object lives.
class Locked {
public:
    explicit Locked(IDirect3DSurface9* surface, const RECT* rect = nullptr, DWORD flags = 0) : surface_(surface) {
        REQUIRE(surface->LockRect(&memory_, rect, flags) == D3D_OK);
    }
    Locked(const Locked&) = delete;
    Locked& operator=(const Locked&) = delete;
    ~Locked() { CHECK(surface_->UnlockRect() == D3D_OK); }

    INT pitch() const { return memory_.Pitch; }
    template <class Texel = D3DCOLOR>
    Texel* row(UINT y = 0) const {
        return reinterpret_cast<Texel*>(static_cast<BYTE*>(memory_.pBits) + y * memory_.Pitch);
    }
    void fill(UINT width, UINT height, const Color& color) const {
        for (UINT y = 0; y < height; ++y) std::fill_n(row(y), width, color.packed());
    }

private:
    IDirect3DSurface9* surface_;
    D3DLOCKED_RECT memory_{};
};

// The surface must have 32-bit texels.
inline void paint(IDirect3DSurface9* surface, const Color& color, const RECT* rect = nullptr, DWORD flags = 0) {
    D3DSURFACE_DESC desc{};
    REQUIRE(surface->GetDesc(&desc) == D3D_OK);
    Locked(surface, rect, flags)
        .fill(rect ? rect->right - rect->left : desc.Width, rect ? rect->bottom - rect->top : desc.Height, color);
}

}  // namespace reglaze::test
