#include "d3d9/platform/win32/high_dpi.h"

#include <algorithm>
#include <exception>

#include "d3d9/platform/win32/display_control.h"
#include "d3d9/platform/window.h"
#include "d3d9/settings/settings_reader.h"
#include "gl_backend/host/log.h"
#include "gl_backend/host/platform/win32/dpi_awareness.h"
#include "gl_backend/host/platform/win32/loaded_modules.h"
#include "gl_backend/host/process.h"

namespace reglaze::platform {
namespace {

// A display's mode is always given in physical pixels, but its area is not.
bool desktop_is_scaled() {
    return std::ranges::any_of(display_names(), [](const std::string& display) {
        const RECT area = area_of(display);
        return area.right - area.left != static_cast<LONG>(current_mode_of(display).width);
    });
}

BOOL CALLBACK stop_at_own_window(HWND window, LPARAM found) {
    DWORD process = 0;
    GetWindowThreadProcessId(window, &process);
    return !(*reinterpret_cast<bool*>(found) = process == GetCurrentProcessId());
}

bool process_has_windows() {
    bool found = false;
    EnumWindows(stop_at_own_window, reinterpret_cast<LPARAM>(&found));
    return found;
}

// The process's own settings are not read this early, because a launcher may still change the environment.
bool settings_want_physical_pixels() {
    const auto chosen = d3d9::read_settings(executable_path(), environment).settings;
    return chosen.dpi_aware && chosen.window_mode != d3d9::WindowMode::Windowed;
}

// This runs under the loader lock, so it must not wait for another thread.
[[maybe_unused]] const bool made_aware_at_load = [] {
    try {
        if (IsProcessDPIAware() || !desktop_is_scaled() || process_has_windows()) return false;
        if (!settings_want_physical_pixels()) return false;
    } catch (const std::exception&) {
        return false;
    }
    make_process_dpi_aware();
    return true;
}();

// Under Wine a window takes on the awareness of a new parent, and keeps it afterwards. Windows refuses such a parent.
void inherit_awareness(const FullscreenRequest& request) {
    const HWND window = request.device_window;
    const auto awareness = ScopedDpiAwareness::physical_pixels();
    const HWND parent = CreateWindowW(L"static", L"", WS_POPUP, 0, 0, 1, 1, nullptr, nullptr, nullptr, nullptr);
    if (!parent) return;
    RECT rect = area_of(request.display);
    if (!request.changes_window) GetWindowRect(window, &rect);
    if (SetParent(window, parent)) {
        // The window manager gets a new window, and might hold it to the size that it first sees.
        MoveWindow(window, rect.left, rect.top, rect.right - rect.left, rect.bottom - rect.top, FALSE);
        SetParent(window, nullptr);
    }
    DestroyWindow(parent);
}

}  // namespace

void use_physical_pixels(const FullscreenRequest& request) {
    const HWND window = request.device_window;
    if (!d3d9::settings().dpi_aware || !is_top_level(window) || !is_dpi_scaled(window)) return;
    if (under_wine() && GetWindowThreadProcessId(window, nullptr) == GetCurrentThreadId()) {
        make_process_dpi_aware();
        if (IsProcessDPIAware()) inherit_awareness(request);
    }
    if (!is_dpi_scaled(window)) return;
    log::warning(
        "The system enlarges the game's window, which blurs it. On Windows, choose \"Override high DPI scaling "
        "behavior\" in the game's compatibility properties");
}

}  // namespace reglaze::platform
