#include "tests/rendering/harness/read_back.h"

#include "d3d8/com/api.h"
#include "tests/rendering/harness/device_pool.h"

namespace reglaze::test {
namespace {

template <class Interface, class Desc>
Picture picture_of(Interface& surface, const Desc& desc) {
    D3DLOCKED_RECT memory{};
    require_success(surface.LockRect(&memory, nullptr, D3DLOCK_READONLY));
    Picture picture(desc.Format, desc.Width, desc.Height, memory);
    require_success(surface.UnlockRect());
    return picture;
}

}  // namespace

Picture read_back(IDirect3DDevice8& device, IDirect3DSurface8* surface) {
    D3DSURFACE_DESC8 desc{};
    require_success(surface->GetDesc(&desc));
    ComPtr<IDirect3DSurface8> copy;
    require_success(device.CreateImageSurface(desc.Width, desc.Height, desc.Format, copy.put()));
    require_success(device.CopyRects(surface, nullptr, 0, copy.get(), nullptr));
    return picture_of(*copy, desc);
}

Picture read_back(IDirect3DDevice9& device, IDirect3DSurface9* surface) {
    D3DSURFACE_DESC desc{};
    require_success(surface->GetDesc(&desc));
    ComPtr<IDirect3DSurface9> copy;
    if (desc.MultiSampleType != D3DMULTISAMPLE_NONE) {
        require_success(device.CreateRenderTarget(desc.Width, desc.Height, desc.Format, D3DMULTISAMPLE_NONE, 0, FALSE,
                                                  copy.put(), nullptr));
        require_success(device.StretchRect(surface, nullptr, copy.get(), nullptr, D3DTEXF_NONE));
        return read_back(device, copy.get());
    }
    if (!(desc.Usage & D3DUSAGE_RENDERTARGET)) return picture_of(*surface, desc);
    require_success(device.CreateOffscreenPlainSurface(desc.Width, desc.Height, desc.Format, D3DPOOL_SYSTEMMEM,
                                                       copy.put(), nullptr));
    require_success(device.GetRenderTargetData(surface, copy.get()));
    return picture_of(*copy, desc);
}

// Reading a target back is the one way in both APIs to wait for the render thread.
void wait_until_drawn(IDirect3DDevice8& device) {
    ComPtr<IDirect3DSurface8> source, target;
    if (FAILED(device.CreateRenderTarget(1, 1, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, FALSE, source.put())) ||
        FAILED(device.CreateImageSurface(1, 1, D3DFMT_A8R8G8B8, target.put()))) {
        return;
    }
    D3DLOCKED_RECT memory{};
    device.CopyRects(source.get(), nullptr, 0, target.get(), nullptr);
    if (SUCCEEDED(target->LockRect(&memory, nullptr, D3DLOCK_READONLY))) target->UnlockRect();
}

void wait_until_drawn(IDirect3DDevice9& device) {
    ComPtr<IDirect3DSurface9> target;
    if (FAILED(device.CreateRenderTarget(1, 1, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, 0, TRUE, target.put(), nullptr))) {
        return;
    }
    D3DLOCKED_RECT memory{};
    device.ColorFill(target.get(), nullptr, 0);
    if (SUCCEEDED(target->LockRect(&memory, nullptr, D3DLOCK_READONLY))) target->UnlockRect();
}

}  // namespace reglaze::test
