#include "tools/demo/screenshot.h"

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image_write.h>

#include <vector>

#include "d3d9/com/com_ptr.h"
#include "tools/client/check.h"

namespace reglaze::demo {

void save_screenshot(IDirect3DDevice9& device, const char* path) {
    ComPtr<IDirect3DSurface9> screen;
    client::check(device.GetRenderTarget(0, screen.put()), "get a target");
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
    if (!stbi_write_png(path, int(desc.Width), int(desc.Height), 3, rgb.data(), 0)) {
        throw std::runtime_error(fmt::format("cannot write {}", path));
    }
}

}  // namespace reglaze::demo
