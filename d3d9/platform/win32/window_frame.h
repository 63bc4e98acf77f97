// A change to a window's caption and border, which is undone at the end.
#pragma once

#include <windows.h>

namespace reglaze::platform {

class WindowFrame {
public:
    WindowFrame() = default;
    WindowFrame(const WindowFrame&) = delete;
    WindowFrame& operator=(const WindowFrame&) = delete;

    // These take effect at the next SetWindowPos with SWP_FRAMECHANGED.
    void remove(HWND window);
    void add_caption(HWND window);
    // Returns the window if its frame was put back, which it is not if the game has since chosen one itself.
    HWND restore();

private:
    struct Styles {
        LONG plain = 0, extended = 0;
        bool operator==(const Styles&) const = default;
    };
    static Styles frame_of(HWND window);
    static void set_frame(HWND window, Styles frame);
    void change(HWND window, Styles frame);

    HWND window_ = nullptr;
    Styles original_, changed_;
};

}  // namespace reglaze::platform
