#include "tests/drivers/overlay.h"

#include <utility>

#include "gl_backend/host/platform/win32/loaded_modules.h"

namespace reglaze::test {
namespace {

std::function<void()> overlay;
const void* system_swap = nullptr;

BOOL WINAPI swap_with_overlay(HDC dc) {
    if (overlay) overlay();
    return reinterpret_cast<decltype(&SwapBuffers)>(const_cast<void*>(system_swap))(dc);
}

}  // namespace

WindowWithOverlay::WindowWithOverlay(std::function<void()> inside_swap) {
    overlay = std::move(inside_swap);
    if (!system_swap)
        platform::chain_import(L"d3d9.dll", "SwapBuffers", reinterpret_cast<const void*>(swap_with_overlay),
                               system_swap);
    const WNDCLASSA type{.lpfnWndProc = DefWindowProcA, .lpszClassName = "ReglazeOverlayWindow"};
    RegisterClassA(&type);
    handle = CreateWindowA(type.lpszClassName, "Reglaze tests", WS_POPUP | WS_VISIBLE, 100, 100, 96, 48, nullptr,
                           nullptr, nullptr, nullptr);
}

WindowWithOverlay::~WindowWithOverlay() {
    overlay = nullptr;
    DestroyWindow(handle);
}

}  // namespace reglaze::test
