// Holds every state that a game can set. Change it through the fields in fields.h, which mark what has become dirty.
#pragma once

#include <array>
#include <bit>
#include <optional>
#include <vector>

#include "d3d9/dirty/flags.h"
#include "d3d9/resources/base_texture.h"
#include "d3d9/resources/buffer.h"
#include "d3d9/shaders/shader_objects.h"
#include "d3d9/shaders/vertex_declaration.h"
#include "d3d9/state/lights.h"
#include "d3d9/state/state_tables.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {

// Samplers are kept in slots: the pixel samplers, the vertex samplers, and last the displacement map's.
inline constexpr unsigned sampler_slots = shader::pixel_samplers + shader::vertex_samplers + 1;

constexpr std::optional<unsigned> sampler_slot(DWORD sampler) {
    if (sampler < shader::pixel_samplers) return sampler;
    if (sampler == D3DDMAPSAMPLER) return sampler_slots - 1;
    if (sampler - D3DVERTEXTEXTURESAMPLER0 >= shader::vertex_samplers) return std::nullopt;
    return shader::pixel_samplers + sampler - D3DVERTEXTEXTURESAMPLER0;
}

// Transforms are also kept in slots.
inline constexpr unsigned view_slot = 0, projection_slot = 1, first_texture_slot = 2;
inline constexpr unsigned first_world_slot = first_texture_slot + shader::texture_stages;
inline constexpr unsigned transform_slots = first_world_slot + shader::max_blend_matrices;

constexpr std::optional<unsigned> transform_slot(DWORD type) {
    constexpr DWORD first_world = 256;
    if (type - first_world < shader::max_blend_matrices) return first_world_slot + type - first_world;
    if (type == D3DTS_VIEW) return view_slot;
    if (type == D3DTS_PROJECTION) return projection_slot;
    if (type - D3DTS_TEXTURE0 < shader::texture_stages) return first_texture_slot + type - D3DTS_TEXTURE0;
    return std::nullopt;
}

struct StreamSource {
    Ref<VertexBuffer> buffer;
    UINT offset = 0, stride = 0;
};

struct DeviceState : DirtyFlags {
    // Sets every state to its default. Throws std::bad_alloc.
    explicit DeviceState(const DeviceCore& core);

    float render_float(unsigned state) const { return std::bit_cast<float>(render[state]); }
    float stage_float(unsigned stage, unsigned state) const { return std::bit_cast<float>(stages[stage][state]); }
    bool pretransformed() const { return declaration && declaration->pretransformed(); }
    bool software_processing() const {
        return software_only || (mixed_processing && render[software_processing_state]);
    }

    std::array<DWORD, render_state_count> render{};
    std::array<std::array<DWORD, stage_state_count>, shader::texture_stages> stages{};
    std::array<std::array<DWORD, sampler_state_count>, sampler_slots> samplers{};
    std::array<Ref<BaseTexture>, sampler_slots> textures;

    std::array<D3DMATRIX, transform_slots> transforms{};
    D3DMATERIAL9 material{};
    Lights lights;
    std::array<shader::Vec4, shader::max_clip_planes> clip_planes{};
    D3DCLIPSTATUS9 clip_status{0, 0xFFFFFFFF};
    D3DVIEWPORT9 viewport{};
    RECT scissor{};
    float patch_segments = 0;

    Ref<VertexDeclaration> declaration;
    std::array<StreamSource, max_streams> streams;
    std::array<UINT, max_streams> frequencies{};
    Ref<IndexBuffer> indices;

    Ref<VertexShader> vertex_shader;
    Ref<PixelShader> pixel_shader;
    std::vector<shader::Vec4> vertex_floats;
    std::array<shader::Vec4, shader::pixel_constants> pixel_floats{};
    std::array<shader::IVec4, shader::flow_constants> vertex_integers{}, pixel_integers{};
    std::array<BOOL, shader::flow_constants> vertex_booleans{}, pixel_booleans{};

    // Only Direct3D 8 has these.
    UINT base_vertex_index = 0;
    DWORD vertex_shader_handle = 0, pixel_shader_handle = 0;

    // The rest is derived from the states above and from the order in which they were set.
    bool software_only, mixed_processing;
    float point_size = 1;  // This is the last D3DRS_POINTSIZE that was not a driver's command.
    bool alpha_to_coverage = false;
    bool depth_resolve_requested = false;
    bool software_constants_set = false;  // The game has set a constant beyond those of hardware vertex processing.
    unsigned vertex_floats_set = shader::hardware_vertex_constants;  // All constants after this many are zero.
    uint32_t fetch4_samplers = 0;
    unsigned world_matrices_set = 0;  // All world matrices after this many are the identity.
    // A buffer that was unbound still feeds draws until the scene ends.
    std::array<Ref<VertexBuffer>, max_streams> unbound_buffers;

    uint8_t target_scale = 1;  // Each of the game's pixels is this many real pixels wide and high.

    gl::Rasterization rasterization;
};

}  // namespace reglaze::d3d9
