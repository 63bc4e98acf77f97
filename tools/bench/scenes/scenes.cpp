#include "tools/bench/scenes/scenes.h"

#include "tools/bench/scenes/content.h"
#include "tools/client/device.h"

namespace reglaze::bench {

ComPtr<IDirect3DDevice9> create_device_for(const Direct3dScene& scene, HWND window) {
    D3DPRESENT_PARAMETERS parameters = client::windowed(width, height, D3DFMT_D24S8);
    parameters.PresentationInterval = D3DPRESENT_INTERVAL_IMMEDIATE;
    auto device = client::create_device(*client::create_direct3d(), window, parameters,
                                        D3DCREATE_FPU_PRESERVE | scene.device_flags);
    device->SetRenderState(D3DRS_CULLMODE, D3DCULL_NONE);
    device->SetRenderState(D3DRS_LIGHTING, FALSE);
    return device;
}

void draw_frame(IDirect3DDevice9& device, const Contents& contents, unsigned frame) {
    device.Clear(0, nullptr, D3DCLEAR_TARGET | D3DCLEAR_ZBUFFER, 0xFF102030, 1, 0);
    device.BeginScene();
    contents(frame);
    device.EndScene();
    client::check(device.Present(nullptr, nullptr, nullptr, nullptr), "present a frame");
}

}  // namespace reglaze::bench
