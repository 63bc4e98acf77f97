// Builds the keys of shaders. Fixed-function keys contain the same structures.
#include "d3d9/draw/enum_value.h"
#include "d3d9/draw/output_state.h"
#include "d3d9/draw/program_keys.h"
#include "d3d9/draw/sampling.h"
#include "d3d9/settings/settings.h"
#include "d3d9/state/driver_switches.h"
#include "d3d9/state/matrix.h"
#include "gl_backend/host/bits.h"

namespace reglaze::d3d9 {
namespace {

template <class Key>
void describe_samplers(Key& key, const DeviceState& state, const ShaderObject& shader, unsigned first_slot) {
    key.zero_times_anything_is_zero = shader.has_read_non_finite || settings().strict_multiply;
    for (const unsigned sampler : SetBits(shader.uses().samplers)) {
        const unsigned slot = first_slot + sampler;
        key.samplers[sampler] = sampler_kind_of(state, slot, shader.uses().declared_samplers[sampler]);
        const BaseTexture* texture = state.textures[slot].get();
        if (texture && is_float(texture->format()) && shader.version() >= shader::Version::V2_0)
            key.zero_times_anything_is_zero = true;
    }
}

shader::AlphaTest alpha_test_of(const DeviceState& state, DrawKind kind) {
    if (!state.render[D3DRS_ALPHATESTENABLE] || (kind.multisampled && coverage_replaces_alpha_test(state)))
        return shader::AlphaTest::Off;
    return in_order(state.render[D3DRS_ALPHAFUNC], 0, D3DCMP_GREATEREQUAL, shader::AlphaTest::Off);
}

void describe_fog(shader::PixelKey& key, const DeviceState& state) {
    key.fog_equation =
        in_order(state.render[D3DRS_FOGTABLEMODE], D3DFOG_NONE, D3DFOG_LINEAR, shader::FogEquation::None);
    if (key.fog_equation == shader::FogEquation::None)
        key.fog = shader::FogSource::Factor;
    else
        key.fog = is_affine(state.transforms[projection_slot]) ? shader::FogSource::Z : shader::FogSource::W;
}

}  // namespace

uint8_t wrapping_of(const DeviceState& state, unsigned set) {
    if (set >= shader::coordinate_sets) return 0;
    return state.render[set < 8 ? D3DRS_WRAP0 + set : D3DRS_WRAP8 + (set - 8)] & 0xF;
}

shader::VertexKey vertex_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind) {
    shader::VertexKey key{.points = kind.points,
                          .captured = kind.captured,
                          .shifted = !kind.captured && shifts_vertices(state, kind.multisampled)};
    if (!kind.captured) key.clip_planes = static_cast<uint8_t>(std::popcount(enabled_clip_planes(state)));
    if (!shader) return key;
    // The software-only constants read as zero and need no upload until the game sets one of them.
    key.software = state.software_processing() && state.software_constants_set;
    if (!kind.captured)
        for (unsigned set = 0; set < shader::coordinate_sets; ++set) key.wrapping[set] = wrapping_of(state, set);
    describe_samplers(key, state, *shader, shader::pixel_samplers);
    return key;
}

shader::PixelKey pixel_key_of(const DeviceState& state, const ShaderObject* shader, DrawKind kind) {
    shader::PixelKey key{
        .alpha_test = alpha_test_of(state, kind),
        .flat_shading = state.render[D3DRS_SHADEMODE] == D3DSHADE_FLAT,
        .point_sprite = kind.points && state.render[D3DRS_POINTSPRITEENABLE],
    };
    if (state.render[D3DRS_FOGENABLE] && (!shader || shader->version() < shader::Version::V3_0))
        describe_fog(key, state);
    if (!shader) return key;
    describe_samplers(key, state, *shader, 0);
    if (shader->version() < shader::Version::V1_4)
        for (const unsigned stage : SetBits(shader->uses().samplers))
            if (is_projected(state, stage)) key.projected |= 1 << stage;
    return key;
}

}  // namespace reglaze::d3d9
