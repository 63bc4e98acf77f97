#include "d3d9/draw/uniforms.h"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "d3d9/draw/output_state.h"
#include "d3d9/formats/color.h"
#include "d3d9/state/device_state.h"
#include "d3d9/state/matrix.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

using shader::Block;
using shader::Vec4;

// Copies the constants, and returns whether all were finite.
bool copy_constants(Vec4* to, const Vec4* from, unsigned count) {
    using Dwords = uint32_t __attribute__((vector_size(16)));
    constexpr uint32_t exponent = 0x7F800000, exponent_step = 0x00800000;
    Dwords carries{};
    for (unsigned i = 0; i < count; ++i) {
        Dwords dwords;
        std::memcpy(&dwords, &from[i], sizeof dwords);
        std::memcpy(&to[i], &dwords, sizeof dwords);
        carries |= (dwords & exponent) + exponent_step;
    }
    return ((carries[0] | carries[1] | carries[2] | carries[3]) >> 31) == 0;
}

bool write_constants(gl::Recorder& recorder, Block block, const ActiveStage& stage, const Vec4* values) {
    const shader::Interface& uses = stage.program->uses;
    uint32_t count = 0;
    for (const shader::ConstantRun& run : uses.constants) count += run.count;
    auto* const packed = static_cast<Vec4*>(recorder.write_block(block, count * sizeof(Vec4)));
    bool finite = true;
    Vec4* next = packed;
    for (const shader::ConstantRun& run : uses.constants) {
        finite &= copy_constants(next, values + run.first, run.count);
        next += run.count;
    }
    for (const shader::DefinedConstant& defined : uses.relative_definitions)
        if (defined.index < count) packed[defined.index] = defined.value;
    return finite || std::exchange(stage.shader->has_read_non_finite, true);
}

void fill(shader::FlowConstants& block, const std::array<shader::IVec4, shader::flow_constants>& integers,
          const std::array<BOOL, shader::flow_constants>& booleans) {
    block = {integers, {}};
    for (unsigned i = 0; i < booleans.size(); ++i) block.booleans[0] |= (booleans[i] != 0) << i;
}

void fill(shader::FixedObject& block, const DeviceState& state) {
    const D3DMATRIX world_view = state.transforms[first_world_slot] * state.transforms[view_slot];
    block.world_view_projection = columns_of(world_view * state.transforms[projection_slot]);
    block.world_view = columns_of(world_view);
    block.normal_transform = normal_transform_of(world_view);
    const D3DMATERIAL9& material = state.material;
    block.diffuse = to_vector(material.Diffuse);
    block.ambient = to_vector(material.Ambient);
    block.specular = to_vector(material.Specular);
    block.emissive = to_vector(material.Emissive);
    block.power = {material.Power};
}

// When linear fog starts and ends at the same distance, vertex fog covers everything and table fog is a step.
constexpr float covering_slope = 0, step_slope = 1e30F;

Vec4 fog_of(const DeviceState& state, float slope_of_empty_range) {
    const float start = state.render_float(D3DRS_FOGSTART), end = state.render_float(D3DRS_FOGEND);
    return {start, end, state.render_float(D3DRS_FOGDENSITY), start == end ? slope_of_empty_range : 1 / (end - start)};
}

void fill_clip_planes(shader::VertexScene& block, const DeviceState& state, bool fixed_function) {
    const unsigned planes = enabled_clip_planes(state);
    if (!planes) return;
    // A plane goes from world space to eye space by the inverse transpose of the view matrix.
    D3DMATRIX to_eye = identity_matrix();
    if (fixed_function)
        to_eye = std::bit_cast<D3DMATRIX>(columns_of(inverse_of(state.transforms[view_slot]).value_or(to_eye)));
    Vec4* next = block.clip_planes.data();
    for (const unsigned plane : SetBits(planes)) *next++ = state.clip_planes[plane] * to_eye;
}

void fill(shader::VertexScene& block, const DeviceState& state, bool fixed_function) {
    const D3DVIEWPORT9& v = state.viewport;
    const float across = 2.0F / static_cast<float>(v.Width), down = -2.0F / static_cast<float>(v.Height);
    fill_clip_planes(block, state, fixed_function);
    block.projection = columns_of(state.transforms[projection_slot]);
    block.screen_to_clip = {across, down, -1 - static_cast<float>(v.X) * across, 1 - static_cast<float>(v.Y) * down};
    const auto shift = [&](float nudge) { return 0.5F + nudge / static_cast<float>(state.target_scale); };
    block.shift = {shift(state.rasterization.nudge_x) * across, shift(state.rasterization.nudge_y) * -down};
    block.point_size = {state.point_size, state.render_float(D3DRS_POINTSIZE_MIN),
                        state.render_float(D3DRS_POINTSIZE_MAX), static_cast<float>(state.target_scale)};
    block.point_scale = {state.render_float(D3DRS_POINTSCALE_A), state.render_float(D3DRS_POINTSCALE_B),
                         state.render_float(D3DRS_POINTSCALE_C), static_cast<float>(v.Height)};
    block.fog = fog_of(state, covering_slope);
    block.tween = {state.render_float(D3DRS_TWEENFACTOR)};
}

shader::FixedLight to_eye_space(const D3DLIGHT9& light, const D3DMATRIX& view) {
    const Vec4 position = Vec4{light.Position.x, light.Position.y, light.Position.z, 1} * view;
    const Vec4 along = Vec4{light.Direction.x, light.Direction.y, light.Direction.z, 0} * view;
    const float length = std::sqrt(along[0] * along[0] + along[1] * along[1] + along[2] * along[2]);
    const float scale = length > 0 ? 1 / length : 0;
    const bool spot = light.Type == D3DLIGHT_SPOT;
    return {
        .diffuse = to_vector(light.Diffuse),
        .specular = to_vector(light.Specular),
        .ambient = to_vector(light.Ambient),
        .position = {position[0], position[1], position[2], light.Range},
        .direction = {along[0] * scale, along[1] * scale, along[2] * scale, light.Falloff},
        .attenuation = {light.Attenuation0, light.Attenuation1, light.Attenuation2},
        .cone = {spot ? std::cos(light.Theta / 2) : 0, spot ? std::cos(light.Phi / 2) : 0},
    };
}

void fill(shader::FixedLights& block, const DeviceState& state) {
    block.ambient = to_vector(state.render[D3DRS_AMBIENT]);
    shader::FixedLight* next = block.lights.data();
    state.lights.for_each_active(shader::max_lights, [&](const D3DLIGHT9& light) {
        *next++ = to_eye_space(light, state.transforms[view_slot]);
    });
}

void fill(shader::TextureMatrices& block, const DeviceState& state) {
    for (unsigned stage = 0; stage < block.stages.size(); ++stage)
        block.stages[stage] = columns_of(state.transforms[first_texture_slot + stage]);
}

void write_blend_matrices(gl::Recorder& recorder, const DeviceState& state) {
    constexpr unsigned unindexed_matrices = 4;
    const unsigned count =
        state.render[D3DRS_INDEXEDVERTEXBLENDENABLE] ? shader::max_blend_matrices : unindexed_matrices;
    auto* matrices = static_cast<shader::Transform*>(
        recorder.write_block(Block::BlendMatrices, count * sizeof(shader::Transform), sizeof(shader::BlendMatrices)));
    const unsigned set = std::min(count, state.world_matrices_set);
    for (unsigned i = 0; i < set; ++i)
        matrices[i] = columns_of(state.transforms[first_world_slot + i] * state.transforms[view_slot]);
    std::fill(matrices + set, matrices + count, columns_of(state.transforms[view_slot]));
}

void fill(shader::PixelScene& block, const DeviceState& state) {
    block.fog_color = to_vector(state.render[D3DRS_FOGCOLOR]);
    block.fog = fog_of(state, step_slope);
    block.alpha_reference = {static_cast<float>(state.render[D3DRS_ALPHAREF] & 0xFF)};
    block.target_scale = {1 / static_cast<float>(state.target_scale)};
    block.texture_factor = to_vector(state.render[D3DRS_TEXTUREFACTOR]);
    for (unsigned stage = 0; stage < block.stage_constants.size(); ++stage)
        block.stage_constants[stage] = to_vector(state.stages[stage][D3DTSS_CONSTANT]);
}

void fill(shader::BumpEnvironment& block, const DeviceState& state) {
    for (unsigned stage = 0; stage < shader::texture_stages; ++stage) {
        const auto value = [&](unsigned which) { return state.stage_float(stage, which); };
        block.matrices[stage] = {value(D3DTSS_BUMPENVMAT00), value(D3DTSS_BUMPENVMAT01), value(D3DTSS_BUMPENVMAT10),
                                 value(D3DTSS_BUMPENVMAT11)};
        block.luminance[stage] = {value(D3DTSS_BUMPENVLSCALE), value(D3DTSS_BUMPENVLOFFSET)};
    }
}

}  // namespace

bool write_uniforms(gl::Recorder& recorder, const DeviceState& state, uint32_t blocks, const ActiveStage& vertex,
                    const ActiveStage& pixel) {
    using namespace shader;
    bool programs_still_valid = true;
    for (const unsigned index : SetBits(blocks)) {
        switch (const auto block = static_cast<Block>(index)) {
        case Block::VertexObject:
        case Block::LargeVertexConstants:
            if (vertex.shader)
                programs_still_valid &= write_constants(recorder, block, vertex, state.vertex_floats.data());
            else
                fill(recorder.write_block<FixedObject>(block), state);
            break;
        case Block::PixelConstants:
            programs_still_valid &= write_constants(recorder, block, pixel, state.pixel_floats.data());
            break;
        case Block::VertexFlow:
            fill(recorder.write_block<FlowConstants>(block), state.vertex_integers, state.vertex_booleans);
            break;
        case Block::PixelFlow:
            fill(recorder.write_block<FlowConstants>(block), state.pixel_integers, state.pixel_booleans);
            break;
        case Block::VertexScene: fill(recorder.write_block<VertexScene>(block), state, !vertex.shader); break;
        case Block::FixedLights: fill(recorder.write_block<FixedLights>(block), state); break;
        case Block::TextureMatrices: fill(recorder.write_block<TextureMatrices>(block), state); break;
        case Block::BlendMatrices: write_blend_matrices(recorder, state); break;
        case Block::PixelScene: fill(recorder.write_block<PixelScene>(block), state); break;
        case Block::BumpEnvironment: fill(recorder.write_block<BumpEnvironment>(block), state); break;
        case Block::Count: break;
        }
    }
    return programs_still_valid;
}

}  // namespace reglaze::d3d9
