// All of a device that faces the screen: its swap chain and depth buffer, the cursor, gamma, pacing, and being lost.
#pragma once

#include <optional>

#include "d3d9/presentation/cursor.h"
#include "d3d9/presentation/frame_limiter.h"
#include "d3d9/presentation/fullscreen_controller.h"
#include "d3d9/presentation/gamma.h"
#include "d3d9/presentation/screenshot.h"
#include "d3d9/presentation/swap_chain.h"

namespace reglaze::d3d9 {

class Hud;
class Pipeline;

// Everything is called under the device's lock.
class Presentation {
public:
    // Throws std::bad_alloc. There is a swap chain once configure() has succeeded.
    Presentation(ResourceManager& resources, Adapter& adapter, Pipeline& pipeline);
    ~Presentation();

    // These check and complete the game's parameters, and throw std::bad_alloc.
    HRESULT configure(D3DPRESENT_PARAMETERS& parameters);
    HRESULT reset(D3DPRESENT_PARAMETERS& parameters);
    HRESULT create_swap_chain(D3DPRESENT_PARAMETERS& parameters, IDirect3DSwapChain9** out);

    // These give the results of TestCooperativeLevel, Present and CheckDeviceState.
    HRESULT cooperative_level() noexcept;
    HRESULT present_status(HWND window) noexcept;
    HRESULT device_state(HWND window) noexcept;

    // Adds gamma, the cursor, the HUD and the player's settings to a swap chain's frame, and presents it.
    void show(gl::Frame frame) noexcept;
    // Waits until every frame is on the screen.
    void finish() noexcept;

    ResourceManager& resources() const { return resources_; }
    Adapter& adapter() const { return adapter_; }
    SwapChain& swap_chain() const { return *swap_chain_; }
    Cursor& cursor() { return cursor_; }
    Gamma& gamma() { return gamma_; }
    HRESULT set_frame_latency(UINT frames) noexcept;
    UINT frame_latency() const { return frame_latency_; }

private:
    static constexpr UINT default_frame_latency = 3;

    HRESULT rebuild(D3DPRESENT_PARAMETERS& parameters);
    bool replace_context();
    D3DPRESENT_PARAMETERS completed(const D3DPRESENT_PARAMETERS& parameters) const;
    bool fullscreen() const { return !swap_chain_->parameters().Windowed; }

    DeviceCore& core_;
    ResourceManager& resources_;
    Adapter& adapter_;
    Pipeline& pipeline_;
    FullscreenController fullscreen_;
    Ref<SwapChain> swap_chain_;
    Ref<Surface> auto_depth_;
    Cursor cursor_;
    Gamma gamma_;
    std::optional<FrameLimiter> limiter_;
    std::unique_ptr<Hud> hud_;
    ScreenshotTaker screenshots_;
    UINT frame_latency_ = default_frame_latency;
    bool reset_failed_ = false;
};

}  // namespace reglaze::d3d9
