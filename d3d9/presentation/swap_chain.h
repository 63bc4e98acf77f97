// IDirect3DSwapChain9Ex: back buffers, their rotation, and the front buffer.
#pragma once

#include <optional>
#include <vector>

#include "d3d9/platform/timer_resolution.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d9 {

class Presentation;

class SwapChain final : public Com<IDirect3DSwapChain9Ex> {
public:
    enum class Kind { Implicit, Additional };

    SwapChain(DeviceCore& core, Presentation& presentation, Kind kind);
    ~SwapChain() override;

    // Replaces the buffers with those of checked parameters. Throws std::bad_alloc, and then keeps the old ones.
    void configure(const D3DPRESENT_PARAMETERS& parameters);

    const D3DPRESENT_PARAMETERS& parameters() const { return parameters_; }
    Surface* back_buffer() const { return buffers_.front().get(); }

    COM_METHOD(HRESULT) Present(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                const RGNDATA* dirty_region, DWORD flags) noexcept override;
    COM_METHOD(HRESULT) GetFrontBufferData(IDirect3DSurface9* dst_surface) noexcept override;
    COM_METHOD(HRESULT) GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE type,
                                      IDirect3DSurface9** surface) noexcept override;
    COM_METHOD(HRESULT) GetRasterStatus(D3DRASTER_STATUS* raster_status) noexcept override;
    COM_METHOD(HRESULT) GetDisplayMode(D3DDISPLAYMODE* mode) noexcept override;
    COM_METHOD(HRESULT) GetPresentParameters(D3DPRESENT_PARAMETERS* parameters) noexcept override;
    COM_METHOD(HRESULT) GetLastPresentCount(UINT* count) noexcept override;
    COM_METHOD(HRESULT) GetPresentStats(D3DPRESENTSTATS* statistics) noexcept override;
    COM_METHOD(HRESULT) GetDisplayModeEx(D3DDISPLAYMODEEX* mode, D3DDISPLAYROTATION* rotation) noexcept override;

private:
    bool implements(REFIID iid) const noexcept override;
    gl::Texture* update_front_buffer() noexcept;
    void rotate_buffers() noexcept;
    HRESULT copy_screen(Surface& destination);

    Presentation& presentation_;
    D3DPRESENT_PARAMETERS parameters_{};
    std::vector<Ref<Surface>> buffers_;  // A flipping chain has one more buffer than the game can get.
    // This holds the last frame, if it has to be resolved or the system cannot read it back.
    gl::Owned<gl::Texture> front_;
    std::optional<platform::HighTimerResolution> timer_resolution_;
    UINT present_count_ = 0;
};

}  // namespace reglaze::d3d9
