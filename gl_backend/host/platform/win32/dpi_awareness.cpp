#include "gl_backend/host/platform/win32/dpi_awareness.h"

namespace reglaze::platform {
namespace {

// Older versions of Windows lack these functions, so importing them would stop the DLL from loading there.
template <class Function>
Function* find_in_user32(const char* name) {
    return reinterpret_cast<Function*>(reinterpret_cast<void*>(GetProcAddress(GetModuleHandleW(L"user32.dll"), name)));
}

DPI_AWARENESS_CONTEXT exchange_thread_context(DPI_AWARENESS_CONTEXT context) {
    static auto* const set = find_in_user32<decltype(SetThreadDpiAwarenessContext)>("SetThreadDpiAwarenessContext");
    return set && context ? set(context) : nullptr;
}

LONG monitor_width(HWND window, const ScopedDpiAwareness&) {
    MONITORINFO info{.cbSize = sizeof info};
    GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &info);
    return info.rcMonitor.right - info.rcMonitor.left;
}

}  // namespace

ScopedDpiAwareness::ScopedDpiAwareness(DPI_AWARENESS_CONTEXT context) : previous_(exchange_thread_context(context)) {}

ScopedDpiAwareness::~ScopedDpiAwareness() { exchange_thread_context(previous_); }

ScopedDpiAwareness ScopedDpiAwareness::of_window(HWND window) {
    static auto* const get = find_in_user32<decltype(GetWindowDpiAwarenessContext)>("GetWindowDpiAwarenessContext");
    return ScopedDpiAwareness(get && window ? get(window) : nullptr);
}

ScopedDpiAwareness ScopedDpiAwareness::physical_pixels() {
    return ScopedDpiAwareness(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
}

bool is_dpi_scaled(HWND window) {
    const LONG physical = monitor_width(window, ScopedDpiAwareness::physical_pixels());
    return monitor_width(window, ScopedDpiAwareness::of_window(window)) != physical;
}

void make_process_dpi_aware() {
    if (auto* const set = find_in_user32<decltype(SetProcessDpiAwarenessContext)>("SetProcessDpiAwarenessContext")) {
        set(DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE);
    } else {
        SetProcessDPIAware();
    }
}

}  // namespace reglaze::platform
