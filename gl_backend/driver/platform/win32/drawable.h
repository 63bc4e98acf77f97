// Windows as OpenGL sees them: their device contexts and pixel formats.
#pragma once

#include <windows.h>

#include <memory>
#include <optional>
#include <type_traits>

namespace reglaze::gl {

struct DestroyOwnWindow {
    void operator()(HWND window) const { DestroyWindow(window); }
};
using OwnedWindow = std::unique_ptr<std::remove_pointer_t<HWND>, DestroyOwnWindow>;

// For a context to rest on. Null on failure.
OwnedWindow create_hidden_window();

// A device context apart from the one that the window's class may share with the program.
class Drawable {
public:
    explicit Drawable(HWND window);
    Drawable(const Drawable&) = delete;
    Drawable& operator=(const Drawable&) = delete;
    ~Drawable();

    HWND window() const { return window_; }
    HDC dc() const { return dc_; }
    bool allows_opengl() const;

    // The format that the program has given the window, if frames could be presented through it; otherwise zero.
    int usable_format() const;
    int best_format() const;
    // A window's format can be set only once, so one that the program has set is left alone.
    bool adopt_format(int format) const;

    bool direct = false;
    std::optional<unsigned> interval;

private:
    HWND window_;
    HDC dc_;
};

}  // namespace reglaze::gl
