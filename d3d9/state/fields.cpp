#include "d3d9/state/fields.h"

#include <algorithm>

#include "d3d9/state/driver_switches.h"
#include "d3d9/state/matrix.h"

namespace reglaze::d3d9::field {
namespace {

uint32_t program_sampling(unsigned slot) {
    return slot < shader::pixel_samplers ? dirty::PixelProgram : dirty::VertexProgram;
}

// Returns whether the same program can sample both textures.
bool sampled_alike(const BaseTexture* a, const BaseTexture* b) {
    if (!a || !b || a->type() != b->type()) return false;
    const FormatInfo &x = a->format(), &y = b->format();
    const uint32_t relevant = trait::Fetch4 | (x.has(trait::Fetch4) ? trait::Alpha : 0U);
    return &x == &y || (!x.has(trait::Shadow) && !y.has(trait::Shadow) &&
                        (x.traits & relevant) == (y.traits & relevant) && is_float(x) == is_float(y));
}

}  // namespace

void RenderState::set_point_size(DeviceState& state, DWORD value) {
    switch (value) {
    case resolve_depth_command: state.depth_resolve_requested = true; break;
    case coverage_on_command: state.alpha_to_coverage = true; break;
    case coverage_off_command: state.alpha_to_coverage = false; break;
    case instancing_command: break;
    default: state.point_size = std::bit_cast<float>(value);
    }
}

void SamplerState::changed(DeviceState& state, unsigned slot, unsigned type) {
    const uint32_t bit = 1U << slot, fetch4_before = state.fetch4_samplers;
    state.dirty_samplers |= bit;
    if (type == D3DSAMP_MIPMAPLODBIAS) {
        if (state.samplers[slot][type] == fetch4_on_command) state.fetch4_samplers |= bit;
        if (state.samplers[slot][type] == fetch4_off_command) state.fetch4_samplers &= ~bit;
    }
    if ((fetch4_before | state.fetch4_samplers) & bit) state.dirty |= program_sampling(slot);
}

void Texture::set(DeviceState& state, unsigned slot, const Value& texture) {
    if (state.textures[slot] == texture) return;
    if (!sampled_alike(state.textures[slot].get(), texture.get())) {
        state.dirty |= program_sampling(slot);
        state.dirty_samplers |= 1U << slot;
    }
    state.dirty_textures |= 1U << slot;
    state.textures[slot] = texture;
}

void Transform::set(DeviceState& state, unsigned slot, const D3DMATRIX& matrix) {
    // Table fog reads w only under a perspective projection.
    if (slot == projection_slot && is_affine(matrix) != is_affine(state.transforms[slot]))
        state.dirty |= dirty::PixelProgram;
    if (!replace(state.transforms[slot], matrix)) return;
    if (slot >= first_world_slot) {
        state.dirty |= slot == first_world_slot ? dirty::VertexObject | dirty::BlendMatrices : dirty::BlendMatrices;
        state.world_matrices_set = std::max(state.world_matrices_set, slot - first_world_slot + 1);
    } else if (slot >= first_texture_slot) {
        state.dirty |= dirty::TextureMatrices;
    } else {
        state.dirty |= dirty::VertexObject | dirty::VertexScene;
        if (slot == view_slot) state.dirty |= dirty::Lights | dirty::BlendMatrices;
    }
}

void Declaration::set(DeviceState& state, unsigned, const Value& declaration) {
    const bool was_pretransformed = state.pretransformed();
    if (!replace(state.declaration, declaration)) return;
    state.dirty |= dirty::VertexProgram | dirty::Layout;
    if (state.pretransformed() != was_pretransformed)
        state.dirty |= dirty::Viewport | dirty::Raster | dirty::VertexScene | dirty::VertexConstants;
}

void Stream::set(DeviceState& state, unsigned index, const StreamSource& source) {
    StreamSource& current = state.streams[index];
    if (!source.buffer) {
        if (current.buffer) state.unbound_buffers[index] = std::move(current.buffer);
        return;
    }
    if (!current.buffer) {
        state.dirty |= dirty::Layout;
        state.unbound_buffers[index] = nullptr;
    }
    current = source;
}

void Light::set(DeviceState& state, unsigned index, const D3DLIGHT9& parameters) {
    Lights::Light& light = state.lights.define(index);
    if (light.enabled && light.parameters.Type != parameters.Type) state.dirty |= dirty::VertexProgram;
    if (replace(light.parameters, parameters) && light.enabled) state.dirty |= dirty::Lights;
}

void LightEnabled::set(DeviceState& state, unsigned index, bool enabled) {
    Lights::Light& light = state.lights.define(index);
    if (light.enabled == enabled) return;
    state.lights.enable(light, enabled);
    state.dirty |= dirty::VertexProgram | dirty::Lights;
}

}  // namespace reglaze::d3d9::field
