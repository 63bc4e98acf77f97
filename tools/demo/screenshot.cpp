#include "tools/demo/screenshot.h"

#include <vector>

#include "d3d9/com/com_ptr.h"
#include "tools/client/check.h"
#include "tools/png/writer.h"

namespace reglaze::demo {

void save_screenshot(IDirect3DDevice9& device, const char* path) {
    ComPtr<IDirect3DSurface9> screen;
    client::check(device.GetRenderTarget(0, screen.put()), "get the back buffer");
    D3DSURFACE_DESC desc{};
    screen->GetDesc(&desc);
    ComPtr<IDirect3DSurface9> resolved;
    client::check(device.CreateRenderTarget(desc.Width, desc.Height, desc.Format, D3DMULTISAMPLE_NONE, 0, TRUE,
                                            resolved.put(), nullptr),
                  "create a target");
    client::check(device.StretchRect(screen.get(), nullptr, resolved.get(), nullptr, D3DTEXF_NONE), "copy the picture");

    D3DLOCKED_RECT memory{};
    client::check(resolved->LockRect(&memory, nullptr, D3DLOCK_READONLY), "read the picture");
    std::vector<BYTE> rgb;
    for (UINT y = 0; y < desc.Height; ++y) {
        const BYTE* bgrx = static_cast<const BYTE*>(memory.pBits) + y * memory.Pitch;
        for (UINT x = 0; x < desc.Width; ++x, bgrx += 4) rgb.insert(rgb.end(), {bgrx[2], bgrx[1], bgrx[0]});
    }
    resolved->UnlockRect();
    png::write(path, desc.Width, desc.Height, rgb.data());
}

}  // namespace reglaze::demo
