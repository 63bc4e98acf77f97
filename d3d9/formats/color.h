// Direct3D's colours as vectors, red first.
#pragma once

#include "d3d9/com/api.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::d3d9 {

inline shader::Vec4 to_vector(D3DCOLOR color) {
    const auto channel = [color](unsigned shift) { return static_cast<float>(color >> shift & 0xFF) / 255; };
    return {channel(16), channel(8), channel(0), channel(24)};
}

inline shader::Vec4 to_vector(const D3DCOLORVALUE& color) { return {color.r, color.g, color.b, color.a}; }

}  // namespace reglaze::d3d9
