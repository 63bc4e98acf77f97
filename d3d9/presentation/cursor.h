// The device's mouse cursor: the system's pointer, or where Windows would draw it in software, part of each frame.
#pragma once

#include <optional>

#include "d3d9/platform/pointer.h"
#include "d3d9/presentation/picture.h"
#include "gl_backend/recording/presentation.h"

namespace reglaze::d3d9 {

class Surface;

class Cursor {
public:
    // Throws std::bad_alloc.
    HRESULT set_shape(Surface& bitmap, UINT hotspot_x, UINT hotspot_y, const D3DDISPLAYMODE& display);
    void move(POINT position);
    // Returns whether it was visible.
    bool show(bool visible);
    void set_window(HWND window, bool fullscreen);

    // Throws std::bad_alloc.
    void upload(gl::Recorder& recorder);
    void add_to(gl::Frame& frame) const;

private:
    bool is_software_cursor() const { return fullscreen_ && texture_; }
    void update_pointer() const;

    HWND window_ = nullptr;
    bool fullscreen_ = false, visible_ = false;
    POINT hotspot_{}, position_{};
    std::unique_ptr<platform::PointerShape> pointer_;
    std::optional<Picture> picture_;  // This is empty if the shape has the size of a hardware cursor.
    gl::Owned<gl::Texture> texture_;
};

}  // namespace reglaze::d3d9
