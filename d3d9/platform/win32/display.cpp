#include <algorithm>
#include <memory>
#include <optional>

#include "d3d9/platform/win32/display_control.h"

namespace reglaze::platform {
namespace {

constexpr const char* made_up_name = R"(\\.\DISPLAY1)";
constexpr DWORD true_color_bits = 32;

std::optional<DEVMODEA> settings_of(const std::string& display, DWORD index) {
    DEVMODEA settings{};
    settings.dmSize = sizeof settings;
    if (!EnumDisplaySettingsA(display.c_str(), index, &settings)) return std::nullopt;
    return settings;
}

// Both 0 and 1 stand for the hardware's default rate.
ScreenMode convert(const DEVMODEA& settings) {
    return {settings.dmPelsWidth, settings.dmPelsHeight,
            settings.dmDisplayFrequency > 1 ? static_cast<UINT>(settings.dmDisplayFrequency) : 0};
}

struct MonitorSearch {
    const std::string& display;
    HMONITOR found = nullptr;
};

BOOL CALLBACK visit_monitor(HMONITOR monitor, HDC, RECT*, LPARAM context) {
    auto& search = *reinterpret_cast<MonitorSearch*>(context);
    MONITORINFOEXA info{};
    info.cbSize = sizeof info;
    if (GetMonitorInfoA(monitor, &info) && search.display == info.szDevice) search.found = monitor;
    return search.found == nullptr;
}

// Windows undoes a fullscreen mode when its process ends, but Wine 8 leaves it.
struct RestoreModesAtExit {
    bool armed = false;
    ~RestoreModesAtExit() {
        if (armed) restore_modes();
    }
} restore_modes_at_exit;

}  // namespace

std::vector<std::string> display_names() {
    std::vector<std::string> names;
    DISPLAY_DEVICEA device{.cb = sizeof device};
    for (DWORD index = 0; EnumDisplayDevicesA(nullptr, index, &device, 0); ++index) {
        if (!(device.StateFlags & DISPLAY_DEVICE_ATTACHED_TO_DESKTOP)) continue;
        const bool primary = device.StateFlags & DISPLAY_DEVICE_PRIMARY_DEVICE;
        names.emplace(primary ? names.begin() : names.end(), device.DeviceName);
    }
    if (names.empty()) names.emplace_back(made_up_name);
    return names;
}

HMONITOR monitor_of(const std::string& display) {
    MonitorSearch search{display};
    EnumDisplayMonitors(nullptr, nullptr, visit_monitor, reinterpret_cast<LPARAM>(&search));
    return search.found;
}

std::vector<ScreenMode> modes_of(const std::string& display) {
    std::vector<ScreenMode> modes{current_mode_of(display)};
    for (DWORD index = 0; const auto settings = settings_of(display, index); ++index) {
        if (settings->dmBitsPerPel == true_color_bits) modes.push_back(convert(*settings));
    }
    return modes;
}

ScreenMode current_mode_of(const std::string& display) {
    if (const auto settings = settings_of(display, ENUM_CURRENT_SETTINGS)) return convert(*settings);
    return {static_cast<UINT>(GetSystemMetrics(SM_CXSCREEN)), static_cast<UINT>(GetSystemMetrics(SM_CYSCREEN))};
}

D3DDISPLAYROTATION rotation_of(const std::string& display) {
    const auto settings = settings_of(display, ENUM_CURRENT_SETTINGS);
    const bool known = settings && (settings->dmFields & DM_DISPLAYORIENTATION);
    return static_cast<D3DDISPLAYROTATION>(D3DDISPLAYROTATION_IDENTITY + (known ? settings->dmDisplayOrientation : 0));
}

RECT area_of(const std::string& display) {
    MONITORINFO info{.cbSize = sizeof info};
    if (GetMonitorInfoA(monitor_of(display), &info)) return info.rcMonitor;
    return {0, 0, GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)};
}

ModeResult change_mode(const std::string& display, const ScreenMode& mode) {
    const ScreenMode current = current_mode_of(display);
    if (mode.same_size(current) && (!mode.refresh_rate || mode.refresh_rate == current.refresh_rate))
        return ModeResult::Set;

    DEVMODEA settings{};
    settings.dmSize = sizeof settings;
    settings.dmPelsWidth = mode.width;
    settings.dmPelsHeight = mode.height;
    settings.dmBitsPerPel = true_color_bits;
    settings.dmDisplayFrequency = mode.refresh_rate;
    const auto attempt = [&](DWORD more_fields) {
        settings.dmFields = DM_PELSWIDTH | DM_PELSHEIGHT | DM_BITSPERPEL | more_fields;
        return ChangeDisplaySettingsExA(display.c_str(), &settings, nullptr, CDS_FULLSCREEN, nullptr) ==
               DISP_CHANGE_SUCCESSFUL;
    };
    const bool changed = (mode.refresh_rate && attempt(DM_DISPLAYFREQUENCY)) || attempt(0);
    if (!changed) return ModeResult::Refused;
    restore_modes_at_exit.armed = true;
    return current_mode_of(display).same_size(mode) ? ModeResult::Set : ModeResult::Ignored;
}

void restore_modes() {
    restore_modes_at_exit.armed = false;
    ChangeDisplaySettingsExA(nullptr, nullptr, nullptr, 0, nullptr);
}

bool can_capture_displays() { return true; }

bool capture_display(const std::string& display, UINT width, std::span<D3DCOLOR> pixels) {
    const RECT area = area_of(display);
    const auto columns = static_cast<LONG>(width), rows = static_cast<LONG>(pixels.size() / width);
    const BITMAPINFO top_down{{sizeof(BITMAPINFOHEADER), columns, -rows, 1, true_color_bits, BI_RGB}};
    void* bits = nullptr;
    using Bitmap = std::unique_ptr<void, decltype(&DeleteObject)>;
    const Bitmap bitmap(CreateDIBSection(nullptr, &top_down, DIB_RGB_COLORS, &bits, nullptr, 0), DeleteObject);
    using Dc = std::unique_ptr<HDC__, decltype(&DeleteDC)>;
    const Dc screen(CreateDCA("DISPLAY", nullptr, nullptr, nullptr), DeleteDC);
    const Dc memory(CreateCompatibleDC(nullptr), DeleteDC);
    if (!bitmap || !screen || !memory) return false;

    SelectObject(memory.get(), bitmap.get());
    if (!BitBlt(memory.get(), 0, 0, columns, rows, screen.get(), area.left, area.top, SRCCOPY)) return false;
    GdiFlush();
    std::copy_n(static_cast<const D3DCOLOR*>(bits), pixels.size(), pixels.begin());
    return true;
}

}  // namespace reglaze::platform
