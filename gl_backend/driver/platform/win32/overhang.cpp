#include "gl_backend/driver/platform/win32/overhang.h"

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {

LONG wanted_overhang() { return driver_info() && driver_info()->needs(Workaround::OverhangMonitor) ? 1 : 0; }

LONG overhang_of(HWND window) {
    const LONG rows = wanted_overhang();
    MONITORINFO monitor{.cbSize = sizeof monitor};
    WINDOWINFO info{.cbSize = sizeof info};
    if (!rows || !GetWindowInfo(window, &info) ||
        !GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &monitor))
        return 0;
    monitor.rcMonitor.bottom += rows;
    return EqualRect(&info.rcClient, &monitor.rcMonitor) ? rows : 0;
}

}  // namespace reglaze::gl
