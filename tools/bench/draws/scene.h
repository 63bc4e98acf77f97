// Describes one kind of frame, drawn through Direct3D or directly with OpenGL.
#pragma once

#include <windows.h>

#include <functional>
#include <optional>
#include <string_view>

namespace reglaze::bench {

struct Scene {
    std::function<void(unsigned frame)> draw;  // Clears, draws and presents.
    std::function<void()> finish;              // Waits until every frame has been drawn.
};

// These return nothing if there is no such scene, and throw std::runtime_error when a call fails.
std::optional<Scene> direct3d_scene(HWND window, std::string_view name, unsigned draws);
std::optional<Scene> opengl_scene(HWND window, std::string_view name, unsigned draws);

}  // namespace reglaze::bench
