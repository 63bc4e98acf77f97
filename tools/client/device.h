// Creates a Direct3D 9 device that draws to a window.
#pragma once

#include <d3d9.h>

#include <stdexcept>

#include "d3d9/com/com_ptr.h"
#include "tools/client/check.h"

namespace reglaze::client {

inline D3DPRESENT_PARAMETERS windowed(UINT width, UINT height, D3DFORMAT depth_format = D3DFMT_UNKNOWN) {
    return {.BackBufferWidth = width,
            .BackBufferHeight = height,
            .BackBufferFormat = D3DFMT_X8R8G8B8,
            .SwapEffect = D3DSWAPEFFECT_DISCARD,
            .Windowed = TRUE,
            .EnableAutoDepthStencil = depth_format != D3DFMT_UNKNOWN,
            .AutoDepthStencilFormat = depth_format};
}

// Throws std::runtime_error.
inline ComPtr<IDirect3D9> create_direct3d() {
    ComPtr direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    if (!direct3d) throw std::runtime_error("Direct3D 9 is not available");
    return direct3d;
}

// Creates a device on the default adapter, with hardware vertex processing unless the flags ask for software. Throws
// std::runtime_error.
inline ComPtr<IDirect3DDevice9> create_device(IDirect3D9& direct3d, HWND window, D3DPRESENT_PARAMETERS parameters,
                                              DWORD more_flags = 0) {
    ComPtr<IDirect3DDevice9> device;
    const DWORD processing = more_flags & D3DCREATE_SOFTWARE_VERTEXPROCESSING ? 0 : D3DCREATE_HARDWARE_VERTEXPROCESSING;
    check(direct3d.CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, window, processing | more_flags, &parameters,
                                device.put()),
          "create a device; the log beside the executable says why");
    return device;
}

}  // namespace reglaze::client
