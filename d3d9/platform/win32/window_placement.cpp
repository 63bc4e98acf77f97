// The system does not say who moved a window. Games size theirs right after CreateDevice or Reset, or give it exactly
// the size of their mode, so any other move counts as the player's.
#include "d3d9/platform/win32/window_placement.h"

#include <algorithm>

#include "d3d9/platform/win32/display_control.h"
#include "gl_backend/driver/platform/win32/overhang.h"

namespace reglaze::platform {
namespace {

// Windows undoes one move of a fullscreen window. A scaled game has more to lose, but must not fight a window manager
// for ever.
constexpr int exclusive_moves_to_undo = 1, scaled_moves_to_undo = 8;

ScreenMode size_of(const RECT& rect) {
    return {static_cast<UINT>(rect.right - rect.left), static_cast<UINT>(rect.bottom - rect.top)};
}

std::optional<RECT> area_of_monitor(HMONITOR monitor) {
    MONITORINFO info{.cbSize = sizeof info};
    if (!monitor || !GetMonitorInfoW(monitor, &info)) return std::nullopt;
    return info.rcMonitor;
}

// A window that is too large for the area keeps its caption inside it.
RECT centred_window(const FullscreenRequest& request, const RECT& area) {
    const LONG room_x = area.right - area.left, room_y = area.bottom - area.top;
    const auto width = static_cast<LONG>(request.mode.width), height = static_cast<LONG>(request.mode.height);
    auto scale = static_cast<LONG>(request.window_scale);
    while (scale > 1 && (width * scale > room_x || height * scale > room_y)) --scale;

    const HWND window = request.device_window;
    RECT rect{0, 0, width * scale, height * scale};
    AdjustWindowRectEx(&rect, GetWindowLongW(window, GWL_STYLE), GetMenu(window) != nullptr,
                       GetWindowLongW(window, GWL_EXSTYLE));
    OffsetRect(&rect, area.left - rect.left + std::max(0L, (room_x - (rect.right - rect.left)) / 2),
               area.top - rect.top + std::max(0L, (room_y - (rect.bottom - rect.top)) / 2));
    return rect;
}

}  // namespace

void WindowPlacement::begin(const FullscreenRequest& request) {
    const Guard guard(&mutex_);
    const bool same_window = request.device_window == window_;
    if (!same_window) player_monitor_ = nullptr;
    if (!same_window || (!request.mode.same_size(mode_) && !IsZoomed(window_))) player_rect_.reset();
    window_ = request.device_window;
    mode_ = request.mode;
    moves_to_undo_ = request.method == FullscreenMethod::ModeChange ? exclusive_moves_to_undo : scaled_moves_to_undo;
    has_presented_ = undo_pending_ = false;
}

void WindowPlacement::on_frame_presented() {
    const Guard guard(&mutex_);
    has_presented_ = true;
}

void WindowPlacement::set_dragging(bool dragging) {
    const Guard guard(&mutex_);
    dragging_ = dragging;
}

void WindowPlacement::on_undo_handled() {
    const Guard guard(&mutex_);
    undo_pending_ = false;
}

bool WindowPlacement::on_moved(const FullscreenRequest& request) {
    const Guard guard(&mutex_);
    RECT rect{};
    if (undo_pending_ || !request.changes_window || !GetWindowRect(request.device_window, &rect)) return false;
    if (request.method == FullscreenMethod::InWindow) {
        if (accept_in_window(request, rect)) return false;
    } else {
        if (dragging_) return false;
        if (request.on_focus_loss == OnFocusLoss::Nothing) follow_to_monitor(request, rect);
        const RECT wanted = target(request);
        if (EqualRect(&rect, &wanted)) return false;
    }
    if (moves_to_undo_ == 0) return false;
    --moves_to_undo_;
    return undo_pending_ = true;
}

// The player's monitor may have been unplugged since.
RECT WindowPlacement::monitor_area(const FullscreenRequest& request) const {
    return area_of_monitor(player_monitor_).value_or(area_of(request.display));
}

RECT WindowPlacement::target(const FullscreenRequest& request) {
    const Guard guard(&mutex_);
    if (request.method != FullscreenMethod::InWindow) {
        RECT area = monitor_area(request);
        if (request.on_focus_loss == OnFocusLoss::Nothing) area.bottom += gl::wanted_overhang();
        return area;
    }
    if (player_rect_ && MonitorFromRect(&*player_rect_, MONITOR_DEFAULTTONULL)) return *player_rect_;
    return centred_window(request, monitor_area(request));
}

bool WindowPlacement::accept_in_window(const FullscreenRequest& request, const RECT& rect) {
    const bool resized = !size_of(rect).same_size(size_of(target(request)));
    const bool by_game = !dragging_ && (!has_presented_ || size_of(rect).same_size(request.mode));
    if (resized && by_game) return false;
    player_rect_ = rect;
    player_monitor_ = MonitorFromRect(&rect, MONITOR_DEFAULTTONULL);
    return true;
}

void WindowPlacement::follow_to_monitor(const FullscreenRequest& request, const RECT& rect) {
    const HMONITOR monitor = MonitorFromRect(&rect, MONITOR_DEFAULTTONULL);
    const std::optional<RECT> new_area = area_of_monitor(monitor);
    const RECT old_area = monitor_area(request);
    if (!has_presented_ || !new_area || EqualRect(&*new_area, &old_area)) return;

    // Moving a window to another monitor either keeps its size or fits it to that monitor.
    const ScreenMode size = size_of(rect);
    const bool monitor_sized = size.same_size(size_of(old_area)) || size.same_size(size_of(*new_area));
    if (!monitor_sized && size.same_size(request.mode)) return;
    player_monitor_ = monitor;
    moves_to_undo_ = scaled_moves_to_undo;
}

}  // namespace reglaze::platform
