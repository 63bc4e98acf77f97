#include "d3d9/platform/pointer.h"

#include <vector>

#include "d3d9/platform/win32/virtual_screen_imports.h"

namespace reglaze::platform {

struct PointerShape::Native {
    std::unique_ptr<HICON__, decltype(&DestroyCursor)> cursor{nullptr, DestroyCursor};
};

PointerShape::PointerShape(gl::Size size, POINT hotspot, std::span<const D3DCOLOR> pixels)
    : native_(std::make_unique<Native>()) {
    // The mask counts only where the whole picture has no alpha, and then must leave the screen alone.
    const std::vector<WORD> transparent(static_cast<size_t>((size.width + 15) / 16) * size.height, 0xffff);
    using Bitmap = std::unique_ptr<HBITMAP__, decltype(&DeleteObject)>;
    const Bitmap mask(CreateBitmap(size.width, size.height, 1, 1, transparent.data()), DeleteObject);
    const Bitmap color(CreateBitmap(size.width, size.height, 1, 32, pixels.data()), DeleteObject);
    ICONINFO info{FALSE, static_cast<DWORD>(hotspot.x), static_cast<DWORD>(hotspot.y), mask.get(), color.get()};
    native_->cursor.reset(CreateIconIndirect(&info));
}

PointerShape::~PointerShape() = default;

void PointerShape::show(HWND) const { SetCursor(native_->cursor.get()); }

void hide_pointer(HWND) { SetCursor(nullptr); }

void move_pointer(HWND, POINT position) {
    // Games call this for each WM_MOUSEMOVE, and another message in answer would never end.
    POINT current{};
    if (virtual_screen::get_cursor_pos(&current) && current.x == position.x && current.y == position.y) return;
    virtual_screen::set_cursor_pos(position.x, position.y);
}

}  // namespace reglaze::platform
