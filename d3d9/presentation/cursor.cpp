#include "d3d9/presentation/cursor.h"

#include <bit>
#include <utility>

#include "d3d9/resources/copies.h"
#include "d3d9/resources/surface.h"

namespace reglaze::d3d9 {
namespace {

constexpr gl::Size hardware_cursor_size{32, 32};

}  // namespace

HRESULT Cursor::set_shape(Surface& bitmap, UINT hotspot_x, UINT hotspot_y, const D3DDISPLAYMODE& display) {
    const D3DSURFACE_DESC& desc = bitmap.desc();
    if (desc.Format != D3DFMT_A8R8G8B8 || !std::has_single_bit(desc.Width) || !std::has_single_bit(desc.Height) ||
        desc.Width > display.Width || desc.Height > display.Height) {
        return D3DERR_INVALIDCALL;
    }
    Picture picture(desc.Width, desc.Height);
    if (const HRESULT result = read_surface(bitmap, picture.pixels); FAILED(result)) return result;

    hotspot_ = {static_cast<LONG>(hotspot_x), static_cast<LONG>(hotspot_y)};
    picture_ = picture.size == hardware_cursor_size ? std::nullopt : std::optional(picture);
    upload(bitmap.core().recorder);
    // The system cannot destroy the pointer that it is showing.
    const auto previous =
        std::exchange(pointer_, std::make_unique<platform::PointerShape>(picture.size, hotspot_, picture.pixels));
    if (visible_) update_pointer();
    return D3D_OK;
}

void Cursor::move(POINT position) {
    position_ = position;
    if (pointer_ && !is_software_cursor()) platform::move_pointer(window_, position);
}

bool Cursor::show(bool visible) {
    if (!pointer_) return false;
    const bool was_visible = std::exchange(visible_, visible);
    update_pointer();
    return was_visible;
}

void Cursor::set_window(HWND window, bool fullscreen) {
    window_ = window;
    fullscreen_ = fullscreen;
}

void Cursor::upload(gl::Recorder& recorder) { texture_ = picture_ ? create_texture(recorder, *picture_) : nullptr; }

void Cursor::add_to(gl::Frame& frame) const {
    if (!visible_ || !is_software_cursor()) return;
    frame.cursor = texture_.get();
    frame.cursor_x = static_cast<int32_t>(int64_t{position_.x} - hotspot_.x);
    frame.cursor_y = static_cast<int32_t>(int64_t{position_.y} - hotspot_.y);
}

void Cursor::update_pointer() const {
    if (visible_ && !is_software_cursor()) {
        pointer_->show(window_);
    } else {
        platform::hide_pointer(window_);
    }
}

}  // namespace reglaze::d3d9
