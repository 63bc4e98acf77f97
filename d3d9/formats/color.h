// Converts Direct3D's colours to bytes and vectors, with red first.
#pragma once

#include <algorithm>
#include <array>

#include "d3d9/com/api.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::d3d9 {

inline std::array<uint8_t, 4> to_bytes(D3DCOLOR color) {
    const auto channel = [color](unsigned shift) { return static_cast<uint8_t>(color >> shift); };
    return {channel(16), channel(8), channel(0), channel(24)};
}

inline shader::Vec4 to_vector(D3DCOLOR color) {
    const auto [red, green, blue, alpha] = to_bytes(color);
    return {red / 255.0F, green / 255.0F, blue / 255.0F, alpha / 255.0F};
}

inline shader::Vec4 to_vector(const D3DCOLORVALUE& color) { return {color.r, color.g, color.b, color.a}; }

// Clamps a channel or a depth to 0..1, as a target stores it. NaN becomes 0.
inline float saturate(float value) { return value > 0 ? std::min(value, 1.0F) : 0; }

}  // namespace reglaze::d3d9
