// Draws the test frame of `reglaze doctor`, in a process of its own because a broken driver may crash.
#include <d3d9.h>

#include <cstdio>
#include <memory>

#include "d3d9/com/unique_com.h"
#include "tools/probe/platform/window.h"

namespace reglaze::probe {
namespace {

constexpr UINT size = 16;
constexpr D3DCOLOR background = 0x203040, triangle = 0xff8000;

UniqueCom<IDirect3DDevice9> create_device(IDirect3D9& direct3d) {
    D3DPRESENT_PARAMETERS parameters{.BackBufferWidth = size,
                                     .BackBufferHeight = size,
                                     .BackBufferFormat = D3DFMT_X8R8G8B8,
                                     .SwapEffect = D3DSWAPEFFECT_DISCARD,
                                     .Windowed = TRUE,
                                     .Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER};
    IDirect3DDevice9* device = nullptr;
    direct3d.CreateDevice(D3DADAPTER_DEFAULT, D3DDEVTYPE_HAL, hidden_window(), D3DCREATE_HARDWARE_VERTEXPROCESSING,
                          &parameters, &device);
    return UniqueCom<IDirect3DDevice9>(device);
}

void draw_upper_left_half(IDirect3DDevice9& device) {
    const struct {
        float x, y, z = 0, rhw = 1;
        D3DCOLOR color = triangle;
    } corners[] = {{0, 0}, {size, 0}, {0, size}};
    device.Clear(0, nullptr, D3DCLEAR_TARGET, background, 1, 0);
    device.BeginScene();
    device.SetFVF(D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
    device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, 1, corners, sizeof corners[0]);
    device.EndScene();
}

bool picture_is_right(IDirect3DDevice9& device) {
    IDirect3DSurface9* surface = nullptr;
    device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, &surface);
    const UniqueCom<IDirect3DSurface9> back_buffer(surface);
    D3DLOCKED_RECT locked;
    if (!back_buffer || FAILED(back_buffer->LockRect(&locked, nullptr, D3DLOCK_READONLY))) return false;
    const auto on_diagonal = [&](UINT at) {
        return static_cast<const D3DCOLOR*>(locked.pBits)[at * (locked.Pitch / sizeof(D3DCOLOR) + 1)] & 0xffffff;
    };
    const bool right = on_diagonal(2) == triangle && on_diagonal(size - 2) == background;
    back_buffer->UnlockRect();
    return right;
}

const char* first_failure() {
    const UniqueCom<IDirect3D9> direct3d(Direct3DCreate9(D3D_SDK_VERSION));
    const auto device = direct3d ? create_device(*direct3d) : nullptr;
    if (!device) return "no device could be created";
    draw_upper_left_half(*device);
    return picture_is_right(*device) ? nullptr : "the test frame came out wrong";
}

}  // namespace
}  // namespace reglaze::probe

int main() {
    // Tells a Wine that cannot start the program from a driver that crashes it.
    std::puts("started");
    std::fflush(stdout);
    const char* failure = reglaze::probe::first_failure();
    if (failure) std::puts(failure);
    return failure ? 1 : 0;
}
