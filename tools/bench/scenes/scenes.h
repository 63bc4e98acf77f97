// The benchmark's frames, drawn through Direct3D 9. Everything here throws std::runtime_error when a call fails.
#pragma once

#include <d3d9.h>

#include <functional>
#include <span>
#include <string_view>

#include "d3d9/com/com_ptr.h"

namespace reglaze::bench {

// Makes the draws of one frame.
using Contents = std::function<void(unsigned frame)>;

struct Direct3dScene {
    std::string_view name;
    Contents (*create)(IDirect3DDevice9& device, unsigned draws);
    DWORD device_flags = 0;
};

std::span<const Direct3dScene> uniform_scenes();
std::span<const Direct3dScene> play_scenes();

ComPtr<IDirect3DDevice9> create_device_for(const Direct3dScene& scene, HWND window);
// Clears, draws and presents.
void draw_frame(IDirect3DDevice9& device, const Contents& contents, unsigned frame);

}  // namespace reglaze::bench
