// Windows as OpenGL sees them: their device contexts and pixel formats.
#pragma once

#include <windows.h>

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>

namespace reglaze::gl {

struct DestroyOwnWindow {
    void operator()(HWND window) const { DestroyWindow(window); }
};
using OwnedWindow = std::unique_ptr<std::remove_pointer_t<HWND>, DestroyOwnWindow>;

// A context is made current on this window while it has no other. Returns null on failure.
OwnedWindow create_hidden_window();

// Holds a device context of its own, since the one of the window's class may be shared with the game.
class Drawable {
public:
    static constexpr DWORD usual_refresh_rate = 60;

    explicit Drawable(HWND window);
    Drawable(const Drawable&) = delete;
    Drawable& operator=(const Drawable&) = delete;
    ~Drawable();

    HWND window() const { return window_; }
    HDC dc() const { return dc_; }
    bool allows_opengl() const;

    // Returns the format that the game has given the window if frames can be presented through it, and otherwise zero.
    int usable_format() const;
    int best_format() const;
    // A window's format can be set only once, so one that the game has set is left alone.
    bool adopt_format(int format) const;

    // Draws BGRA pixels, whose top row comes first, through GDI.
    void paint(int width, int height, const uint32_t* pixels) const;
    // Waits until `interval` refreshes have begun since the last call. GDI does not tell when they do, so they are
    // counted by the clock.
    void wait_for_refresh(unsigned interval);

    bool direct = false;
    unsigned frames_to_paint = 0;  // This many more frames go through GDI as well as OpenGL.
    std::optional<unsigned> interval;

private:
    HWND window_;
    HDC dc_;
    std::chrono::steady_clock::time_point last_refresh_, rate_checked_;
    DWORD refresh_rate_ = usual_refresh_rate;
};

}  // namespace reglaze::gl
