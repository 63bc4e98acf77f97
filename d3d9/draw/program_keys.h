// Builds program keys from the device's state. State that has no effect is left out of a key, so that there are few
// variants.
#pragma once

#include "shader_translate/fixed_function/keys.h"

namespace reglaze::d3d9 {

struct DeviceState;
class ShaderObject;

// Holds the inputs to a key that are not part of the state.
struct DrawKind {
    bool points = false;        // The primitives are points, or are filled as points.
    bool multisampled = false;  // The render target is multisampled.
    bool captured = false;      // ProcessVertices captures the results.
    bool operator==(const DrawKind&) const = default;
};

// `shader` is null for the shared part of a fixed-function key.
shader::VertexKey vertex_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind);
shader::PixelKey pixel_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind);

// `coordinates` has a bit for each stage whose coordinates are read.
shader::FixedVertexKey fixed_vertex_key_of(const DeviceState& state, unsigned coordinates, DrawKind kind);
shader::FixedPixelKey fixed_pixel_key_of(const DeviceState& state, DrawKind kind);

// Returns a bit for each component of a set of coordinates that D3DRS_WRAPn wraps.
uint8_t wrapping_of(const DeviceState& state, unsigned set);

// Returns a bit for each stage that samples its texture.
unsigned sampled_stages(const shader::FixedPixelKey& key);

}  // namespace reglaze::d3d9
