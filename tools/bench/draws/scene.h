// A kind of frame, drawn through Direct3D or by hand with OpenGL.
#pragma once

#include <windows.h>

#include <functional>
#include <optional>
#include <string_view>

namespace reglaze::bench {

struct Scene {
    std::function<void(unsigned frame)> draw;  // clears, draws and presents
    std::function<void()> finish;              // waits until every frame has been drawn
};

// Nothing if there is no such scene. These throw std::runtime_error when a call fails.
std::optional<Scene> direct3d_scene(HWND window, std::string_view name, unsigned draws);
std::optional<Scene> floor_scene(HWND window, std::string_view name, unsigned draws);

}  // namespace reglaze::bench
