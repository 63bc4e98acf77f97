#include "d3d9/platform/win32/screen_illusion.h"

#include <windowsx.h>

#include <algorithm>
#include <cmath>

#include "d3d9/platform/win32/display_control.h"
#include "d3d9/platform/window.h"
#include "gl_backend/host/platform/win32/loaded_modules.h"
#include "gl_backend/host/threading.h"

namespace reglaze::platform::illusion {
namespace {

// To the program, the window's client area is the picture, and covers a monitor of just that size.
struct Illusion {
    HWND window = nullptr;
    HMONITOR monitor = nullptr;
    POINT origin{};
    gl::Size size;
    gl::Fit fit = gl::Fit::Stretch;

    RECT screen_rect() const { return {origin.x, origin.y, origin.x + size.width, origin.y + size.height}; }
    gl::Rect picture() const { return gl::fit(size, client_size(window), fit); }

    // From the real client area. A pointer on the bars around the picture is at its edge.
    POINT to_picture(POINT point) const {
        const gl::Rect shown = picture();
        const auto convert = [](LONG offset, int32_t from, int32_t to) {
            return std::clamp<LONG>(std::floor((offset + 0.5) * to / std::max(from, 1)), 0, to - 1);
        };
        return {convert(point.x - shown.x, shown.width, size.width),
                convert(point.y - shown.y, shown.height, size.height)};
    }

    // From the imagined screen to the real one. `within` is how far into the picture's pixel the result lies.
    POINT to_desktop(POINT point, double within) const {
        const gl::Rect shown = picture();
        const auto convert = [&](LONG offset, int32_t from, int32_t to) {
            return static_cast<LONG>(std::floor((offset + within) * to / from));
        };
        point = {shown.x + convert(point.x - origin.x, size.width, shown.width),
                 shown.y + convert(point.y - origin.y, size.height, shown.height)};
        ClientToScreen(window, &point);
        return point;
    }
};

struct Shared {
    RecursiveMutex mutex;
    std::optional<Illusion> illusion;
};

// The program calls the redirected functions until the very end of the process, so this is never destroyed.
Shared& shared() {
    static auto* const instance = new Shared;
    return *instance;
}

std::optional<Illusion> current() {
    const Guard guard(&shared().mutex);
    return shared().illusion;
}

void replace(const std::optional<Illusion>& illusion) {
    const Guard guard(&shared().mutex);
    shared().illusion = illusion;
}

std::optional<Illusion> current_for(HWND window) {
    const auto illusion = current();
    return illusion && illusion->window == window && !IsIconic(window) ? illusion : std::nullopt;
}

BOOL WINAPI clip_cursor(const RECT* rect) {
    const auto illusion = current();
    if (!illusion || !rect) return ClipCursor(rect);
    const POINT first = illusion->to_desktop({rect->left, rect->top}, 0);
    const POINT last = illusion->to_desktop({rect->right, rect->bottom}, 0);
    const RECT real{first.x, first.y, last.x, last.y};
    return ClipCursor(&real);
}

BOOL WINAPI screen_to_client(HWND window, POINT* point) {
    const auto illusion = current_for(window);
    if (!illusion || !point) return ScreenToClient(window, point);
    *point = {point->x - illusion->origin.x, point->y - illusion->origin.y};
    return TRUE;
}

BOOL WINAPI client_to_screen(HWND window, POINT* point) {
    const auto illusion = current_for(window);
    if (!illusion || !point) return ClientToScreen(window, point);
    *point = {point->x + illusion->origin.x, point->y + illusion->origin.y};
    return TRUE;
}

BOOL WINAPI get_client_rect(HWND window, RECT* rect) {
    const auto illusion = current_for(window);
    return illusion ? SetRect(rect, 0, 0, illusion->size.width, illusion->size.height) : GetClientRect(window, rect);
}

BOOL WINAPI get_window_rect(HWND window, RECT* rect) {
    const auto illusion = current_for(window);
    if (!illusion || !rect) return GetWindowRect(window, rect);
    *rect = illusion->screen_rect();
    return TRUE;
}

int WINAPI get_system_metrics(int index) {
    const auto illusion = current();
    const bool on_primary_monitor = illusion && !illusion->origin.x && !illusion->origin.y;
    if (on_primary_monitor && index == SM_CXSCREEN) return illusion->size.width;
    if (on_primary_monitor && index == SM_CYSCREEN) return illusion->size.height;
    return GetSystemMetrics(index);
}

template <bool wide>
BOOL WINAPI get_monitor_info(HMONITOR monitor, MONITORINFO* info) {
    if (!(wide ? GetMonitorInfoW : GetMonitorInfoA)(monitor, info)) return FALSE;
    const auto illusion = current();
    if (illusion && illusion->monitor == monitor) info->rcMonitor = info->rcWork = illusion->screen_rect();
    return TRUE;
}

// The redirections stay for good, and pass straight through while there is no illusion.
void redirect_program() {
    const HMODULE user32 = GetModuleHandleW(L"user32.dll");
    const auto redirect = [&](const char* name, auto* replacement) {
        return Redirection{reinterpret_cast<const void*>(GetProcAddress(user32, name)),
                           reinterpret_cast<const void*>(replacement)};
    };
    const Redirection redirections[] = {
        redirect("GetCursorPos", get_cursor_pos),
        redirect("SetCursorPos", set_cursor_pos),
        redirect("ClipCursor", clip_cursor),
        redirect("ScreenToClient", screen_to_client),
        redirect("ClientToScreen", client_to_screen),
        redirect("GetClientRect", get_client_rect),
        redirect("GetWindowRect", get_window_rect),
        redirect("GetSystemMetrics", get_system_metrics),
        redirect("GetMonitorInfoA", &get_monitor_info<false>),
        redirect("GetMonitorInfoW", &get_monitor_info<true>),
    };
    redirect_imports(redirections);
}

bool has_client_position(UINT id) { return id >= WM_MOUSEFIRST && id <= WM_XBUTTONDBLCLK && id != WM_MOUSEWHEEL; }

}  // namespace

void begin(const FullscreenRequest& request) {
    const RECT area = area_of(request.display);
    const gl::Size size{static_cast<int32_t>(request.mode.width), static_cast<int32_t>(request.mode.height)};
    replace(Illusion{request.device_window, monitor_of(request.display), {area.left, area.top}, size, request.fit});
    redirect_program();
}

void end(HWND device_window) {
    const auto illusion = current();
    if (illusion && illusion->window == device_window) replace(std::nullopt);
}

void translate(Message& message) {
    const bool wheel = message.id == WM_MOUSEWHEEL || message.id == WM_MOUSEHWHEEL;
    if (!wheel && !has_client_position(message.id) && message.id != WM_SIZE && message.id != WM_MOVE) return;
    const auto illusion = current_for(message.window);
    if (!illusion) return;

    POINT point{GET_X_LPARAM(message.lparam), GET_Y_LPARAM(message.lparam)};
    if (message.id == WM_SIZE) {
        point = {illusion->size.width, illusion->size.height};
    } else if (message.id == WM_MOVE) {
        point = illusion->origin;
    } else {
        if (wheel) ScreenToClient(message.window, &point);
        point = illusion->to_picture(point);
        if (wheel) client_to_screen(message.window, &point);
    }
    message.lparam = MAKELPARAM(point.x, point.y);
}

BOOL WINAPI get_cursor_pos(POINT* position) {
    if (!GetCursorPos(position)) return FALSE;
    if (const auto illusion = current()) {
        ScreenToClient(illusion->window, position);
        const POINT point = illusion->to_picture(*position);
        *position = {point.x + illusion->origin.x, point.y + illusion->origin.y};
    }
    return TRUE;
}

BOOL WINAPI set_cursor_pos(int x, int y) {
    const auto illusion = current();
    const POINT point = illusion ? illusion->to_desktop({x, y}, 0.5) : POINT{x, y};
    return SetCursorPos(point.x, point.y);
}

}  // namespace reglaze::platform::illusion
