// On a scaled desktop, the system converts every position and size to the DPI awareness of the thread that asks. A
// window keeps the awareness that it was created with, and its pixels and messages are in those units.
#pragma once

#include <windows.h>

namespace reglaze::platform {

// Changes the awareness of the calling thread for a scope. It has no effect before Windows 10, where all threads and
// windows have the awareness of the process.
class [[nodiscard]] ScopedDpiAwareness {
public:
    static ScopedDpiAwareness of_window(HWND window);
    static ScopedDpiAwareness physical_pixels();

    ScopedDpiAwareness(const ScopedDpiAwareness&) = delete;
    ScopedDpiAwareness& operator=(const ScopedDpiAwareness&) = delete;
    ~ScopedDpiAwareness();

private:
    explicit ScopedDpiAwareness(DPI_AWARENESS_CONTEXT context);

    DPI_AWARENESS_CONTEXT previous_;
};

// Returns whether the system enlarges the window, so that one of its pixels covers more than one of the monitor's.
bool is_dpi_scaled(HWND window);

// This has no effect if the game or its manifest has already chosen an awareness.
void make_process_dpi_aware();

}  // namespace reglaze::platform
