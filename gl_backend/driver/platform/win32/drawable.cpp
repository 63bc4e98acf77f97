#include "gl_backend/driver/platform/win32/drawable.h"

#include <algorithm>

#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::gl {
namespace {

constexpr DWORD needed_format_flags = PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL | PFD_DOUBLEBUFFER;

bool has_style(HWND window, LONG style) { return GetWindowLongW(window, GWL_STYLE) & style; }

// A dialog's view often lies under a frame control, so siblings clip it only if the game asks for that.
DWORD clipping_of(HWND window) {
    return !has_style(window, WS_CHILD) || has_style(window, WS_CLIPSIBLINGS) ? DCX_CLIPSIBLINGS : 0;
}

// SetPixelFormat's documentation rules these out. Static controls, which dialogs use for a view, are among them. Under
// Wine every child is one, and stays black to OpenGL unless the X Composite library of the right bitness is installed.
bool draws_into_parent(HWND window) {
    return has_style(window, WS_CHILD) && (platform::under_wine() || GetClassLongW(window, GCL_STYLE) & CS_PARENTDC);
}

bool belongs_to_this_process(HWND window) {
    DWORD process = 0;
    GetWindowThreadProcessId(window, &process);
    return process == GetCurrentProcessId() && window != GetDesktopWindow();
}

// Both 0 and 1 stand for the hardware's default rate.
DWORD refresh_rate_of(HWND window) {
    MONITORINFOEXW monitor{};
    monitor.cbSize = sizeof monitor;
    DEVMODEW mode{.dmSize = sizeof mode};
    const bool known = GetMonitorInfoW(MonitorFromWindow(window, MONITOR_DEFAULTTONEAREST), &monitor) &&
                       EnumDisplaySettingsW(monitor.szDevice, ENUM_CURRENT_SETTINGS, &mode);
    return known && mode.dmDisplayFrequency > 1 ? mode.dmDisplayFrequency : Drawable::usual_refresh_rate;
}

}  // namespace

// The render thread reads no messages, and a message-only window is spared the broadcasts that would wait for it. The
// styles are those that SetPixelFormat asks for, which rules out the system's own classes.
OwnedWindow create_hidden_window() {
    const WNDCLASSW type{.lpfnWndProc = DefWindowProcW, .lpszClassName = L"Reglaze.Context"};
    RegisterClassW(&type);  // This fails harmlessly from the second time on.
    return OwnedWindow(CreateWindowExW(0, type.lpszClassName, L"", WS_POPUP | WS_CLIPCHILDREN | WS_CLIPSIBLINGS, 0, 0,
                                       1, 1, HWND_MESSAGE, nullptr, nullptr, nullptr));
}

Drawable::Drawable(HWND window) : window_(window), dc_(GetDCEx(window, nullptr, DCX_CACHE | clipping_of(window))) {}

Drawable::~Drawable() {
    if (dc_) ReleaseDC(window_, dc_);
}

bool Drawable::allows_opengl() const { return dc_ && belongs_to_this_process(window_) && !draws_into_parent(window_); }

int Drawable::usable_format() const {
    const int format = dc_ ? GetPixelFormat(dc_) : 0;
    PIXELFORMATDESCRIPTOR description{};
    if (!format || !DescribePixelFormat(dc_, format, sizeof description, &description)) return 0;
    if ((description.dwFlags & (needed_format_flags | PFD_GENERIC_FORMAT)) != needed_format_flags) return 0;
    return description.iPixelType == PFD_TYPE_RGBA && description.cRedBits >= 8 ? format : 0;
}

// The format needs no depth buffer, since depth lives in framebuffer objects.
int Drawable::best_format() const {
    PIXELFORMATDESCRIPTOR wanted{.nSize = sizeof wanted, .nVersion = 1, .dwFlags = needed_format_flags};
    wanted.iPixelType = PFD_TYPE_RGBA;
    wanted.cColorBits = 24;
    return ChoosePixelFormat(dc_, &wanted);
}

bool Drawable::adopt_format(int format) const {
    if (const int existing = GetPixelFormat(dc_)) return existing == format;
    PIXELFORMATDESCRIPTOR description{};
    DescribePixelFormat(dc_, format, sizeof description, &description);
    return SetPixelFormat(dc_, format, &description);
}

void Drawable::paint(int width, int height, const uint32_t* pixels) const {
    const BITMAPINFO bitmap{{sizeof(BITMAPINFOHEADER), width, -height, 1, 32, BI_RGB}};
    SetDIBitsToDevice(dc_, 0, 0, width, height, 0, 0, 0, height, pixels, &bitmap, DIB_RGB_COLORS);
}

void Drawable::wait_for_refresh(unsigned interval) {
    using namespace std::chrono;
    if (!interval) return;
    const auto now = steady_clock::now();
    // Asking for the rate is slow, and it changes only with the mode or the monitor.
    if (now - rate_checked_ > seconds(1)) {
        refresh_rate_ = refresh_rate_of(window_);
        rate_checked_ = now;
    }
    const auto period = steady_clock::duration(seconds(1)) / refresh_rate_;
    // A late frame is shown at once, since waiting for the next refresh would not keep GDI from tearing.
    last_refresh_ = std::max(last_refresh_ + interval * period, now - now.time_since_epoch() % period);
    if (last_refresh_ > now) Sleep(static_cast<DWORD>(ceil<milliseconds>(last_refresh_ - now).count()));
}

}  // namespace reglaze::gl
