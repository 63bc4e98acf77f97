// From the device's state to the keys of its programs. State that makes no difference is left out of a key, so that
// there are few variants.
#pragma once

#include "shader_translate/fixed_function/keys.h"

namespace reglaze::d3d9 {

struct DeviceState;
class ShaderObject;

// What a key depends on besides the state.
struct DrawKind {
    bool points = false;        // primitives are points, or are filled as points
    bool multisampled = false;  // the target is
    bool captured = false;      // by ProcessVertices
    bool operator==(const DrawKind&) const = default;
};

// `shader` is null for the shared part of a fixed-function key.
shader::VertexKey vertex_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind);
shader::PixelKey pixel_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind);

// `coordinates` has a bit for each stage whose coordinates are read.
shader::FixedVertexKey fixed_vertex_key_of(const DeviceState& state, unsigned coordinates, DrawKind kind);
shader::FixedPixelKey fixed_pixel_key_of(const DeviceState& state, DrawKind kind);

// A bit for each component of a set of coordinates that D3DRS_WRAPn wraps.
uint8_t wrapping_of(const DeviceState& state, unsigned set);

// A bit for each stage that samples its texture.
unsigned sampled_stages(const shader::FixedPixelKey& key);

}  // namespace reglaze::d3d9
