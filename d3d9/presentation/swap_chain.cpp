#include "d3d9/presentation/swap_chain.h"

#include <algorithm>
#include <new>

#include "d3d9/adapter/adapter.h"
#include "d3d9/presentation/parameters.h"
#include "d3d9/presentation/picture.h"
#include "d3d9/presentation/presentation.h"
#include "d3d9/presentation/raster_beam.h"
#include "d3d9/resources/boxes.h"
#include "d3d9/resources/copies.h"
#include "gl_backend/recording/transfers.h"

namespace reglaze::d3d9 {
namespace {

// This is D3DPRESENT_FORCEIMMEDIATE, which MinGW's headers lack.
constexpr DWORD present_immediately = 0x100;

// This is far larger than any window, and small enough that sums of coordinates cannot overflow.
constexpr gl::Rect coordinate_range{-(1 << 20), -(1 << 20), 2 << 20, 2 << 20};

gl::Rect area_of(const D3DPRESENT_PARAMETERS& parameters) {
    return rect_of({.width = parameters.BackBufferWidth, .height = parameters.BackBufferHeight});
}

}  // namespace

SwapChain::SwapChain(DeviceCore& core, Presentation& presentation, Kind kind) : Com(core), presentation_(presentation) {
    if (kind == Kind::Additional) block_reset();
}

SwapChain::~SwapChain() {
    for (const auto& buffer : buffers_) buffer->forget_container();
}

bool SwapChain::implements(REFIID iid) const noexcept {
    return iid == IID_IDirect3DSwapChain9 || (iid == IID_IDirect3DSwapChain9Ex && core().rules.has_ex_interfaces);
}

void SwapChain::configure(const D3DPRESENT_PARAMETERS& parameters) {
    const D3DSURFACE_DESC desc = describe_surface(parameters, parameters.BackBufferFormat, D3DUSAGE_RENDERTARGET);
    const bool lockable = parameters.Flags & D3DPRESENTFLAG_LOCKABLE_BACKBUFFER;
    std::vector<Ref<Surface>> buffers(parameters.BackBufferCount + (parameters.SwapEffect == D3DSWAPEFFECT_FLIP));
    for (auto& buffer : buffers) {
        buffer = create_back_buffer(presentation_.resources(), desc, lockable, this);
        // Present has no way to fail for want of a texture, so each is made now.
        if (!buffer->prepare_reading().texture) throw std::bad_alloc();
    }

    gl::TextureDesc front = gl::desc_of(*buffers.front()->prepare_reading().texture);
    const bool keeps_front = front.samples > 1 || !parameters.Windowed || !platform::can_capture_displays();
    front.samples = 1;
    front_ = keeps_front ? gl::create_texture(core().recorder, front) : nullptr;

    for (const auto& buffer : buffers_) buffer->forget_container();
    buffers_ = std::move(buffers);
    parameters_ = parameters;

    // According to the documentation, this is the one difference from the default interval.
    timer_resolution_.reset();
    if (parameters.PresentationInterval == D3DPRESENT_INTERVAL_ONE) timer_resolution_.emplace();
}

gl::Texture* SwapChain::update_front_buffer() noexcept {
    const gl::Image image = back_buffer()->prepare_reading();
    if (!front_) return image.texture;
    const gl::TextureDesc& desc = gl::desc_of(*image.texture);
    if (desc.samples > 1) {
        const gl::Rect all = area_of(parameters_);
        gl::blit(core().recorder, {front_.get()}, all, image, all, gl::BlitFilter::Nearest);
    } else {
        const gl::Box all{.width = desc.width, .height = desc.height};
        gl::copy(core().recorder, {front_.get()}, all, image, all);
    }
    return front_.get();
}

// The surfaces stay where they are, bound or not, and their contents move one place forward.
void SwapChain::rotate_buffers() noexcept {
    if (buffers_.size() == 1 || copies_on_present(core().api, parameters_.SwapEffect)) return;
    for (size_t index = 1; index < buffers_.size(); ++index) buffers_[index - 1]->swap_storage(*buffers_[index]);
}

COM_METHOD(HRESULT) SwapChain::Present(const RECT* src_rect, const RECT* dst_rect, HWND dst_window_override,
                                       const RGNDATA*, DWORD flags) noexcept {
    const auto guard = core().lock.acquire();
    const HWND window = dst_window_override && parameters_.Windowed ? dst_window_override : parameters_.hDeviceWindow;
    const HRESULT status = presentation_.present_status(window);
    if (FAILED(status)) return status;

    gl::Frame frame{.window = window, .picture = update_front_buffer()};
    frame.source = src_rect ? cut(area_of(parameters_), *src_rect) : area_of(parameters_);
    // In fullscreen the rectangle would be in a mode that the display may not be in.
    if (dst_rect && parameters_.Windowed) {
        frame.target = cut(coordinate_range, *dst_rect);
    }
    frame.retained = parameters_.Windowed && copies_on_present(core().api, parameters_.SwapEffect);
    frame.interval = flags & present_immediately ? 0 : swap_interval(core().api, parameters_);
    presentation_.show(frame);
    rotate_buffers();
    ++present_count_;
    return status;
}

// In a window Direct3D gives the whole desktop, as the player sees it.
HRESULT SwapChain::copy_screen(Surface& destination) {
    Picture screen(destination.desc().Width, destination.desc().Height);
    presentation_.finish();
    if (parameters_.Windowed && platform::can_capture_displays()) {
        if (!platform::capture_display(presentation_.adapter().display(), destination.desc().Width, screen.pixels)) {
            return D3DERR_DRIVERINTERNALERROR;
        }
    } else {
        const Picture front = read_picture(core().recorder, {front_.get()});
        for (int32_t y = 0; y < std::min(front.size.height, screen.size.height); ++y) {
            std::copy_n(front.row(y).begin(), std::min(front.size.width, screen.size.width), screen.row(y).begin());
        }
    }
    for (D3DCOLOR& pixel : screen.pixels) pixel |= 0xff000000;
    return write_surface(destination, screen.pixels);
}

COM_METHOD(HRESULT) SwapChain::GetFrontBufferData(IDirect3DSurface9* dst_surface) noexcept {
    const auto guard = core().lock.acquire();
    Surface* destination = Surface::from(dst_surface);
    if (!destination || destination->desc().Format != D3DFMT_A8R8G8B8 || destination->desc().Pool == D3DPOOL_DEFAULT) {
        return D3DERR_INVALIDCALL;
    }
    if (FAILED(presentation_.cooperative_level())) return D3DERR_DEVICELOST;
    return catch_out_of_memory([&] { return copy_screen(*destination); });
}

COM_METHOD(HRESULT) SwapChain::GetBackBuffer(UINT index, D3DBACKBUFFER_TYPE, IDirect3DSurface9** surface) noexcept {
    const auto guard = core().lock.acquire();
    return index < parameters_.BackBufferCount ? return_reference(buffers_[index].get(), surface) : D3DERR_INVALIDCALL;
}

COM_METHOD(HRESULT) SwapChain::GetRasterStatus(D3DRASTER_STATUS* raster_status) noexcept {
    const auto guard = core().lock.acquire();
    return return_value(raster_status, raster_status_at(presentation_.adapter().current_mode(), Clock::now()));
}

COM_METHOD(HRESULT) SwapChain::GetDisplayMode(D3DDISPLAYMODE* mode) noexcept {
    const auto guard = core().lock.acquire();
    return return_value(mode, presentation_.adapter().current_mode());
}

COM_METHOD(HRESULT) SwapChain::GetDisplayModeEx(D3DDISPLAYMODEEX* mode, D3DDISPLAYROTATION* rotation) noexcept {
    const auto guard = core().lock.acquire();
    return presentation_.adapter().get_current_mode(mode, rotation);
}

COM_METHOD(HRESULT) SwapChain::GetPresentParameters(D3DPRESENT_PARAMETERS* parameters) noexcept {
    const auto guard = core().lock.acquire();
    return return_value(parameters, parameters_);
}

COM_METHOD(HRESULT) SwapChain::GetLastPresentCount(UINT* count) noexcept {
    const auto guard = core().lock.acquire();
    return return_value(count, present_count_);
}

COM_METHOD(HRESULT) SwapChain::GetPresentStats(D3DPRESENTSTATS* statistics) noexcept {
    const auto guard = core().lock.acquire();
    const UINT refreshes = refreshes_until(presentation_.adapter().current_mode(), Clock::now());
    return return_value(statistics, D3DPRESENTSTATS{present_count_, refreshes, refreshes});
}

}  // namespace reglaze::d3d9
