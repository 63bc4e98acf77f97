#pragma once

#include <d3d9.h>

namespace reglaze::demo {

// Saves the back buffer as a PNG file.
void save_screenshot(IDirect3DDevice9& device, const char* path);

}  // namespace reglaze::demo
