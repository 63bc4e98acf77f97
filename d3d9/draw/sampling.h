// Converts textures and sampler states to the backend's texture units, which are numbered like the sampler slots.
#pragma once

#include <cstdint>

#include "shader_translate/glsl/keys.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct DeviceState;

// Returns how a program must sample a slot, or `declared` if no texture is bound.
shader::SamplerKind sampler_kind_of(const DeviceState& state, unsigned slot, shader::SamplerKind declared);
// Returns whether fixed function and ps_1_0 to ps_1_3 divide a stage's coordinates by w.
bool is_projected(const DeviceState& state, unsigned stage);

// Updates the dirty slots among those in `used`.
void bind_samplers(gl::Recorder& recorder, DeviceState& state, uint32_t used);

}  // namespace reglaze::d3d9
