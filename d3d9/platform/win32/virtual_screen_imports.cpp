// GetProcAddress is left alone on purpose. Games look functions up before they have a device, so they would end up with
// a mixture of real and virtual ones, and overlays use it to find the code that they patch.
#include "d3d9/platform/win32/virtual_screen_imports.h"

#include <windowsx.h>

#include <span>

#include "d3d9/platform/win32/virtual_screen.h"
#include "gl_backend/host/platform/win32/dpi_awareness.h"
#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::platform::virtual_screen {
namespace {

bool is_desktop(HWND window) { return window == HWND_DESKTOP || window == GetDesktopWindow(); }

// The mouse.

BOOL WINAPI get_physical_cursor_pos(POINT* position) {
    return current() ? get_cursor_pos(position) : GetPhysicalCursorPos(position);
}

BOOL WINAPI set_physical_cursor_pos(int x, int y) {
    return current() ? set_cursor_pos(x, y) : SetPhysicalCursorPos(x, y);
}

BOOL WINAPI get_cursor_info(CURSORINFO* info) {
    if (!GetCursorInfo(info)) return FALSE;
    if (current()) get_cursor_pos(&info->ptScreenPos);
    return TRUE;
}

DWORD WINAPI get_message_pos() {
    const auto screen = current();
    if (!screen) return GetMessagePos();
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    const DWORD real = GetMessagePos();
    const POINT point = screen->from_real_screen({GET_X_LPARAM(real), GET_Y_LPARAM(real)});
    return MAKELONG(point.x, point.y);
}

BOOL WINAPI clip_cursor(const RECT* rect) {
    const auto screen = current();
    if (!screen || !rect) return ClipCursor(rect);
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    const RECT real = screen->to_real_screen(*rect);
    return ClipCursor(&real);
}

BOOL WINAPI get_clip_cursor(RECT* rect) {
    const auto screen = current();
    if (!screen) return GetClipCursor(rect);
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    if (!GetClipCursor(rect)) return FALSE;
    const POINT first = screen->from_real_screen({rect->left, rect->top});
    const POINT last = screen->from_real_screen({rect->right - 1, rect->bottom - 1});
    *rect = {first.x, first.y, last.x + 1, last.y + 1};
    return TRUE;
}

HWND WINAPI window_from_point(POINT point) {
    const auto screen = current();
    if (!screen) return WindowFromPoint(point);
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    return WindowFromPoint(screen->to_real_screen(point));
}

// The window.

int WINAPI map_window_points(HWND from, HWND to, POINT* points, UINT count) {
    const bool to_screen = is_desktop(to);
    const auto screen = to_screen ? current_for(from) : is_desktop(from) ? current_for(to) : std::nullopt;
    if (!screen || !points) return MapWindowPoints(from, to, points, count);
    const POINT offset = to_screen ? screen->origin : POINT{-screen->origin.x, -screen->origin.y};
    for (POINT& point : std::span(points, count)) point = {point.x + offset.x, point.y + offset.y};
    return MAKELONG(offset.x, offset.y);
}

BOOL WINAPI screen_to_client(HWND window, POINT* point) {
    if (!point || !current_for(window)) return ScreenToClient(window, point);
    map_window_points(HWND_DESKTOP, window, point, 1);
    return TRUE;
}

BOOL WINAPI client_to_screen(HWND window, POINT* point) {
    if (!point || !current_for(window)) return ClientToScreen(window, point);
    map_window_points(window, HWND_DESKTOP, point, 1);
    return TRUE;
}

// The desktop window has the size of the primary monitor.
std::optional<VirtualScreen> current_on_primary_monitor() {
    const auto screen = current();
    return screen && !screen->origin.x && !screen->origin.y ? screen : std::nullopt;
}

std::optional<VirtualScreen> covered_by(HWND window) {
    return window == GetDesktopWindow() ? current_on_primary_monitor() : current_for(window);
}

BOOL WINAPI get_client_rect(HWND window, RECT* rect) {
    const auto screen = covered_by(window);
    return screen ? SetRect(rect, 0, 0, screen->size.width, screen->size.height) : GetClientRect(window, rect);
}

BOOL WINAPI get_window_rect(HWND window, RECT* rect) {
    const auto screen = covered_by(window);
    if (!screen || !rect) return GetWindowRect(window, rect);
    *rect = screen->rect();
    return TRUE;
}

BOOL WINAPI get_window_info(HWND window, WINDOWINFO* info) {
    if (!GetWindowInfo(window, info)) return FALSE;
    if (const auto screen = covered_by(window)) {
        info->rcWindow = info->rcClient = screen->rect();
        info->cxWindowBorders = info->cyWindowBorders = 0;
    }
    return TRUE;
}

// The screen.

int WINAPI get_system_metrics(int index) {
    const auto screen = current_on_primary_monitor();
    if (screen && index == SM_CXSCREEN) return screen->size.width;
    if (screen && index == SM_CYSCREEN) return screen->size.height;
    return GetSystemMetrics(index);
}

// The player may have moved the window away from the adapter's monitor, and the game may ask about either.
template <bool wide>
BOOL WINAPI get_monitor_info(HMONITOR monitor, MONITORINFO* info) {
    if (!(wide ? GetMonitorInfoW : GetMonitorInfoA)(monitor, info)) return FALSE;
    const auto screen = current();
    if (screen && (monitor == screen->monitor || monitor == MonitorFromWindow(screen->window, MONITOR_DEFAULTTONULL))) {
        info->rcMonitor = info->rcWork = screen->rect();
    }
    return TRUE;
}

// DLLs that the game loads later.

HMODULE redirect_if_new(bool was_loaded, HMODULE module) {
    if (!module || was_loaded) return module;
    const DWORD error = GetLastError();
    redirect_game_imports();
    SetLastError(error);
    return module;
}

bool is_loaded(const char* name) { return GetModuleHandleA(name) != nullptr; }
bool is_loaded(const wchar_t* name) { return GetModuleHandleW(name) != nullptr; }

HMODULE WINAPI load_library_a(const char* name) {
    const bool was_loaded = is_loaded(name);
    return redirect_if_new(was_loaded, LoadLibraryA(name));
}

HMODULE WINAPI load_library_w(const wchar_t* name) {
    const bool was_loaded = is_loaded(name);
    return redirect_if_new(was_loaded, LoadLibraryW(name));
}

HMODULE WINAPI load_library_ex_a(const char* name, HANDLE file, DWORD flags) {
    const bool was_loaded = is_loaded(name);
    return redirect_if_new(was_loaded, LoadLibraryExA(name, file, flags));
}

HMODULE WINAPI load_library_ex_w(const wchar_t* name, HANDLE file, DWORD flags) {
    const bool was_loaded = is_loaded(name);
    return redirect_if_new(was_loaded, LoadLibraryExW(name, file, flags));
}

template <class Function>
Redirection redirect(HMODULE module, const char* name, Function* replacement) {
    return {reinterpret_cast<const void*>(GetProcAddress(module, name)), reinterpret_cast<const void*>(replacement)};
}

}  // namespace

void redirect_game_imports() {
    const HMODULE user32 = GetModuleHandleW(L"user32.dll"), kernel32 = GetModuleHandleW(L"kernel32.dll");
    const Redirection redirections[] = {
        redirect(user32, "GetCursorPos", get_cursor_pos),
        redirect(user32, "SetCursorPos", set_cursor_pos),
        redirect(user32, "GetPhysicalCursorPos", get_physical_cursor_pos),
        redirect(user32, "SetPhysicalCursorPos", set_physical_cursor_pos),
        redirect(user32, "GetCursorInfo", get_cursor_info),
        redirect(user32, "GetMessagePos", get_message_pos),
        redirect(user32, "ClipCursor", clip_cursor),
        redirect(user32, "GetClipCursor", get_clip_cursor),
        redirect(user32, "WindowFromPoint", window_from_point),
        redirect(user32, "MapWindowPoints", map_window_points),
        redirect(user32, "ScreenToClient", screen_to_client),
        redirect(user32, "ClientToScreen", client_to_screen),
        redirect(user32, "GetClientRect", get_client_rect),
        redirect(user32, "GetWindowRect", get_window_rect),
        redirect(user32, "GetWindowInfo", get_window_info),
        redirect(user32, "GetSystemMetrics", get_system_metrics),
        redirect(user32, "GetMonitorInfoA", &get_monitor_info<false>),
        redirect(user32, "GetMonitorInfoW", &get_monitor_info<true>),
        redirect(kernel32, "LoadLibraryA", load_library_a),
        redirect(kernel32, "LoadLibraryW", load_library_w),
        redirect(kernel32, "LoadLibraryExA", load_library_ex_a),
        redirect(kernel32, "LoadLibraryExW", load_library_ex_w),
    };
    redirect_imports(redirections);
}

BOOL WINAPI get_cursor_pos(POINT* position) {
    const auto screen = current();
    if (!screen) return GetCursorPos(position);
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    if (!GetCursorPos(position)) return FALSE;
    *position = screen->from_real_screen(*position);
    return TRUE;
}

BOOL WINAPI set_cursor_pos(int x, int y) {
    const auto screen = current();
    if (!screen) return SetCursorPos(x, y);
    const auto awareness = ScopedDpiAwareness::of_window(screen->window);
    const POINT real = screen->to_real_screen(POINT{x, y});
    return SetCursorPos(real.x, real.y);
}

}  // namespace reglaze::platform::virtual_screen
