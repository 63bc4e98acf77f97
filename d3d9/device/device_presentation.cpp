// Implements the device's methods for swap chains, gamma, the cursor and frame pacing. A device has one implicit swap
// chain, number 0.
#include "d3d9/adapter/adapter.h"
#include "d3d9/device/device.h"
#include "d3d9/platform/calling_thread.h"
#include "d3d9/presentation/presentation.h"
#include "d3d9/presentation/raster_beam.h"

namespace reglaze::d3d9 {

COM_METHOD(HRESULT) Device::Present(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                    const RGNDATA* dirty_region) noexcept {
    return presentation_->swap_chain().Present(src_rect, dst_rect, dst_window_override, dirty_region, 0);
}

COM_METHOD(HRESULT) Device::PresentEx(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                      const RGNDATA* dirty_region, DWORD flags) noexcept {
    return presentation_->swap_chain().Present(src_rect, dst_rect, dst_window_override, dirty_region, flags);
}

COM_METHOD(HRESULT) Device::CreateAdditionalSwapChain(D3DPRESENT_PARAMETERS* parameters,
                                                      IDirect3DSwapChain9** swap_chain) noexcept {
    if (swap_chain) *swap_chain = nullptr;
    if (!parameters || !swap_chain) return D3DERR_INVALIDCALL;
    const auto guard = core_.lock.acquire();
    return catch_out_of_memory([&] { return presentation_->create_swap_chain(*parameters, swap_chain); });
}

COM_METHOD(HRESULT) Device::GetSwapChain(UINT index, IDirect3DSwapChain9** swap_chain) noexcept {
    if (swap_chain) *swap_chain = nullptr;
    return index == 0 ? return_reference(&presentation_->swap_chain(), swap_chain) : D3DERR_INVALIDCALL;
}

COM_METHOD(UINT) Device::GetNumberOfSwapChains() noexcept { return 1; }

COM_METHOD(HRESULT) Device::GetBackBuffer(UINT swap_chain, UINT index, D3DBACKBUFFER_TYPE type,
                                          IDirect3DSurface9** surface) noexcept {
    if (surface) *surface = nullptr;
    return swap_chain == 0 ? presentation_->swap_chain().GetBackBuffer(index, type, surface) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetFrontBufferData(UINT swap_chain, IDirect3DSurface9* dst_surface) noexcept {
    return swap_chain == 0 ? presentation_->swap_chain().GetFrontBufferData(dst_surface) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetDisplayMode(UINT swap_chain, D3DDISPLAYMODE* mode) noexcept {
    return swap_chain == 0 ? presentation_->swap_chain().GetDisplayMode(mode) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetDisplayModeEx(UINT swap_chain, D3DDISPLAYMODEEX* mode,
                                             D3DDISPLAYROTATION* rotation) noexcept {
    return swap_chain == 0 ? presentation_->swap_chain().GetDisplayModeEx(mode, rotation) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::GetRasterStatus(UINT swap_chain, D3DRASTER_STATUS* raster_status) noexcept {
    return swap_chain == 0 ? presentation_->swap_chain().GetRasterStatus(raster_status) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) Device::WaitForVBlank(UINT swap_chain) noexcept {
    D3DDISPLAYMODE mode{};
    if (const HRESULT result = GetDisplayMode(swap_chain, &mode); FAILED(result)) return result;
    platform::sleep_until(next_vertical_blank(mode, Clock::now()));
    return D3D_OK;
}

// A fullscreen device uses an ordinary window, so dialogs can always appear over it.
COM_METHOD(HRESULT) Device::SetDialogBoxMode(BOOL) noexcept { return D3D_OK; }

COM_METHOD(void) Device::SetGammaRamp(UINT swap_chain, DWORD, const D3DGAMMARAMP* ramp) noexcept {
    if (swap_chain != 0 || !ramp) return;
    const auto guard = core_.lock.acquire();
    catch_out_of_memory([&] {
        presentation_->gamma().set(core_.recorder, *ramp);
        return D3D_OK;
    });
}

COM_METHOD(void) Device::GetGammaRamp(UINT swap_chain, D3DGAMMARAMP* ramp) noexcept {
    const auto guard = core_.lock.acquire();
    if (swap_chain == 0) return_value(ramp, presentation_->gamma().ramp());
}

COM_METHOD(HRESULT) Device::SetMaximumFrameLatency(UINT max_latency) noexcept {
    const auto guard = core_.lock.acquire();
    return presentation_->set_frame_latency(max_latency);
}

COM_METHOD(HRESULT) Device::GetMaximumFrameLatency(UINT* max_latency) noexcept {
    const auto guard = core_.lock.acquire();
    return return_value(max_latency, presentation_->frame_latency());
}

COM_METHOD(HRESULT) Device::SetCursorProperties(UINT hotspot_x, UINT hotspot_y, IDirect3DSurface9* bitmap) noexcept {
    const auto guard = core_.lock.acquire();
    Surface* surface = Surface::from(bitmap);
    if (!surface || is_foreign(core_, surface)) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        return presentation_->cursor().set_shape(*surface, hotspot_x, hotspot_y,
                                                 presentation_->adapter().current_mode());
    });
}

COM_METHOD(void) Device::SetCursorPosition(int x, int y, DWORD) noexcept {
    const auto guard = core_.lock.acquire();
    presentation_->cursor().move({x, y});
}

COM_METHOD(BOOL) Device::ShowCursor(BOOL show) noexcept {
    const auto guard = core_.lock.acquire();
    return presentation_->cursor().show(show);
}

}  // namespace reglaze::d3d9
