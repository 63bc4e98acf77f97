#include "d3d9/platform/win32/virtual_screen.h"

#include <algorithm>
#include <cmath>

#include "d3d9/platform/win32/display_control.h"
#include "d3d9/platform/window.h"
#include "gl_backend/driver/platform/win32/overhang.h"
#include "gl_backend/host/platform/win32/dpi_awareness.h"
#include "gl_backend/host/threading.h"

namespace reglaze::platform {
namespace {

struct Shared {
    RecursiveMutex mutex;
    std::optional<VirtualScreen> screen;
};

// The game calls the redirected functions until the very end of the process, so this is never destroyed.
Shared& shared() {
    static auto* const instance = new Shared;
    return *instance;
}

gl::Rect picture_in_client(const VirtualScreen& screen) {
    const auto awareness = ScopedDpiAwareness::of_window(screen.window);
    gl::Size visible = client_size(screen.window);
    visible.height -= gl::overhang_of(screen.window);
    return gl::fit(screen.size, visible, screen.fit);
}

gl::Rect picture_on_screen(const VirtualScreen& screen) {
    const auto awareness = ScopedDpiAwareness::of_window(screen.window);
    const gl::Rect picture = picture_in_client(screen);
    POINT corner{picture.x, picture.y};
    ClientToScreen(screen.window, &corner);
    return {corner.x, corner.y, picture.width, picture.height};
}

POINT pixel_under(POINT point, const gl::Rect& picture, gl::Size size) {
    const auto convert = [](LONG offset, int32_t from, int32_t to) {
        return static_cast<LONG>(std::clamp(std::floor((offset + 0.5) * to / std::max(from, 1)), 0.0, to - 1.0));
    };
    return {convert(point.x - picture.x, picture.width, size.width),
            convert(point.y - picture.y, picture.height, size.height)};
}

// Games pass huge coordinates to mean "as far as possible", and scaling must not make those overflow.
LONG to_coordinate(double value) { return static_cast<LONG>(std::clamp(value, -1e9, 1e9)); }

}  // namespace

POINT VirtualScreen::from_real_client(POINT point) const { return pixel_under(point, picture_in_client(*this), size); }

POINT VirtualScreen::from_real_screen(POINT point) const {
    const POINT pixel = pixel_under(point, picture_on_screen(*this), size);
    return {origin.x + pixel.x, origin.y + pixel.y};
}

POINT VirtualScreen::to_real_screen(POINT point) const {
    const gl::Rect picture = picture_on_screen(*this);
    return {to_coordinate(picture.x + std::floor((point.x + 0.5 - origin.x) * picture.width / size.width)),
            to_coordinate(picture.y + std::floor((point.y + 0.5 - origin.y) * picture.height / size.height))};
}

RECT VirtualScreen::to_real_screen(const RECT& rect) const {
    const gl::Rect picture = picture_on_screen(*this);
    const auto x = [&](double edge) {
        return to_coordinate(picture.x + std::ceil((edge - origin.x) * picture.width / size.width - 0.5));
    };
    const auto y = [&](double edge) {
        return to_coordinate(picture.y + std::ceil((edge - origin.y) * picture.height / size.height - 0.5));
    };
    return {x(rect.left), y(rect.top), x(rect.right), y(rect.bottom)};
}

namespace virtual_screen {

void begin(const FullscreenRequest& request) {
    const RECT area = area_of(request.display);
    const VirtualScreen screen{
        .window = request.device_window,
        .focus_window = request.focus_window,
        .monitor = monitor_of(request.display),
        .origin = {area.left, area.top},
        .size = {static_cast<int32_t>(request.mode.width), static_cast<int32_t>(request.mode.height)},
        .fit = request.fit,
    };
    const Guard guard(&shared().mutex);
    shared().screen = screen;
}

void end(HWND device_window) {
    const Guard guard(&shared().mutex);
    std::optional<VirtualScreen>& screen = shared().screen;
    if (screen && screen->window == device_window) screen.reset();
}

std::optional<VirtualScreen> current() {
    const Guard guard(&shared().mutex);
    return shared().screen;
}

std::optional<VirtualScreen> current_for(HWND window) {
    const auto screen = current();
    return screen && screen->window == window && !IsIconic(window) ? screen : std::nullopt;
}

}  // namespace virtual_screen
}  // namespace reglaze::platform
