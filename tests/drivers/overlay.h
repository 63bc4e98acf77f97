// A window whose swaps call the test, as they would call an overlay that has hooked them.
#pragma once

#include <d3d9.h>

#include <cstdlib>
#include <functional>
#include <string>
#include <string_view>

namespace reglaze::test {

// Only one may exist at a time, and it must outlive the devices that present to it.
class WindowWithOverlay {
public:
    explicit WindowWithOverlay(std::function<void()> inside_swap);
    WindowWithOverlay(const WindowWithOverlay&) = delete;
    ~WindowWithOverlay();

    HWND handle = nullptr;
};

// Says whether this run has turned the workaround off, to show that the simulated fault is real.
inline bool is_turned_off(const std::string& name) {
    const char* const features = std::getenv("REGLAZE_GL_FEATURES");
    return features && std::string_view(features).find("-" + name) != std::string_view::npos;
}

}  // namespace reglaze::test
