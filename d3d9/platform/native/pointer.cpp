#include "d3d9/platform/pointer.h"

#include <vector>

#include "d3d9/formats/color.h"
#include "d3d9/platform/native/glfw.h"

namespace reglaze::platform {
namespace {

bool can_change_pointer(HWND window) { return window && glfw_allows("change the cursor"); }

}  // namespace

// The GLFW cursor is made when it is first shown in a window, since before that GLFW may not be initialised.
struct PointerShape::Native {
    // Other threads have to leave the cursor to glfwTerminate.
    struct DestroyCursor {
        void operator()(GLFWcursor* unused) const {
            if (on_main_thread()) glfwDestroyCursor(unused);
        }
    };

    gl::Size size;
    POINT hotspot;
    std::vector<unsigned char> rgba;
    std::unique_ptr<GLFWcursor, DestroyCursor> cursor;
};

PointerShape::PointerShape(gl::Size size, POINT hotspot, std::span<const D3DCOLOR> pixels)
    : native_(new Native{size, hotspot}) {
    for (const D3DCOLOR pixel : pixels) {
        for (const uint8_t channel : d3d9::to_bytes(pixel)) native_->rgba.push_back(channel);
    }
}

PointerShape::~PointerShape() = default;

void PointerShape::show(HWND window) const {
    if (!can_change_pointer(window)) return;
    if (!native_->cursor) {
        const GLFWimage image{native_->size.width, native_->size.height, native_->rgba.data()};
        native_->cursor.reset(glfwCreateCursor(&image, native_->hotspot.x, native_->hotspot.y));
    }
    glfwSetCursor(window, native_->cursor.get());
    if (glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_HIDDEN) {
        glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_NORMAL);
    }
}

void hide_pointer(HWND window) {
    if (can_change_pointer(window) && glfwGetInputMode(window, GLFW_CURSOR) == GLFW_CURSOR_NORMAL) {
        glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_HIDDEN);
    }
}

void move_pointer(HWND window, POINT position) {
    if (!can_change_pointer(window)) return;
    double x = 0, y = 0;
    glfwGetCursorPos(window, &x, &y);
    if (static_cast<LONG>(x) != position.x || static_cast<LONG>(y) != position.y) {
        glfwSetCursorPos(window, position.x, position.y);
    }
}

}  // namespace reglaze::platform
