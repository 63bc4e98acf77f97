#include "d3d9/platform/win32/window_frame.h"

#include <utility>

namespace reglaze::platform {
namespace {

constexpr LONG plain_bits = WS_OVERLAPPEDWINDOW;
constexpr LONG extended_bits = WS_EX_OVERLAPPEDWINDOW | WS_EX_DLGMODALFRAME | WS_EX_STATICEDGE;

}  // namespace

WindowFrame::Styles WindowFrame::frame_of(HWND window) {
    return {GetWindowLongW(window, GWL_STYLE) & plain_bits, GetWindowLongW(window, GWL_EXSTYLE) & extended_bits};
}

void WindowFrame::set_frame(HWND window, Styles frame) {
    SetWindowLongW(window, GWL_STYLE, (GetWindowLongW(window, GWL_STYLE) & ~plain_bits) | frame.plain);
    SetWindowLongW(window, GWL_EXSTYLE, (GetWindowLongW(window, GWL_EXSTYLE) & ~extended_bits) | frame.extended);
}

void WindowFrame::remove(HWND window) {
    const Styles frame = frame_of(window);
    if ((frame.plain & (WS_CAPTION | WS_THICKFRAME)) || frame.extended) change(window, {});
}

void WindowFrame::add_caption(HWND window) {
    if ((frame_of(window).plain & WS_CAPTION) != WS_CAPTION) change(window, {WS_OVERLAPPEDWINDOW, WS_EX_WINDOWEDGE});
}

void WindowFrame::change(HWND window, Styles frame) {
    restore();
    window_ = window;
    original_ = frame_of(window);
    set_frame(window, frame);
    changed_ = frame_of(window);
}

HWND WindowFrame::restore() {
    const HWND window = std::exchange(window_, nullptr);
    if (!window || frame_of(window) != changed_) return nullptr;
    set_frame(window, original_);
    return window;
}

}  // namespace reglaze::platform
