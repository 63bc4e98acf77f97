// From textures and sampler states to the backend's texture units, which are numbered like the sampler slots.
#pragma once

#include <cstdint>

#include "shader_translate/glsl/keys.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct DeviceState;

// How a program must sample a slot; `declared` stands if nothing is bound.
shader::SamplerKind sampler_kind_of(const DeviceState& state, unsigned slot, shader::SamplerKind declared);
// Whether fixed function and ps_1_0 to ps_1_3 divide a stage's coordinates by w.
bool is_projected(const DeviceState& state, unsigned stage);

// Brings those of the slots in `used` up to date that are dirty.
void bind_samplers(gl::Recorder& recorder, DeviceState& state, uint32_t used);

}  // namespace reglaze::d3d9
