// Draws the test frame of `reglaze doctor`, in a process of its own because a broken driver may crash.
#include <d3d9.h>

#include <cstdio>
#include <stdexcept>

#include "tools/client/device.h"
#include "tools/client/window.h"

namespace reglaze::probe {
namespace {

constexpr UINT size = 16;
constexpr D3DCOLOR background = 0x203040, triangle = 0xff8000;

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
    ComPtr<IDirect3DSurface9> back_buffer;
    device.GetBackBuffer(0, 0, D3DBACKBUFFER_TYPE_MONO, back_buffer.put());
    D3DLOCKED_RECT locked;
    if (!back_buffer || FAILED(back_buffer->LockRect(&locked, nullptr, D3DLOCK_READONLY))) return false;
    const auto on_diagonal = [&](UINT at) {
        return static_cast<const D3DCOLOR*>(locked.pBits)[at * (locked.Pitch / sizeof(D3DCOLOR) + 1)] & 0xffffff;
    };
    const bool right = on_diagonal(2) == triangle && on_diagonal(size - 2) == background;
    back_buffer->UnlockRect();
    return right;
}

const char* first_failure() try {
    const client::Window window("Reglaze", size, size, client::Window::Look::Hidden);
    D3DPRESENT_PARAMETERS parameters = client::windowed(size, size);
    parameters.Flags = D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
    const auto device = client::create_device(*client::create_direct3d(), window.handle(), parameters);
    draw_upper_left_half(*device);
    return picture_is_right(*device) ? nullptr : "the test frame came out wrong";
} catch (const std::runtime_error&) {
    return "no device could be created";
}

}  // namespace
}  // namespace reglaze::probe

int main() {
    // This line lets the doctor tell a Wine that cannot start the probe from a driver that crashes it.
    std::puts("started");
    std::fflush(stdout);
    const char* failure = reglaze::probe::first_failure();
    if (failure) std::puts(failure);
    return failure ? 1 : 0;
}
