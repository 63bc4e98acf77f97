// The system's mouse pointer.
#pragma once

#include <memory>
#include <span>

#include "d3d9/com/api.h"
#include "gl_backend/commands/geometry.h"

namespace reglaze::platform {

class PointerShape {
public:
    PointerShape(gl::Size size, POINT hotspot, std::span<const D3DCOLOR> pixels);
    ~PointerShape();
    void show(HWND window) const;

private:
    struct Native;
    std::unique_ptr<Native> native_;
};

void hide_pointer(HWND window);

// The position is on the screen as the game sees it. In the native libraries it is in the window.
void move_pointer(HWND window, POINT position);

}  // namespace reglaze::platform
