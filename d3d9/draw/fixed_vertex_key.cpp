// Builds the key of the fixed-function vertex program from the transform and lighting states.
#include <algorithm>

#include "d3d9/draw/enum_value.h"
#include "d3d9/draw/program_keys.h"
#include "d3d9/shaders/fvf.h"
#include "d3d9/state/device_state.h"
#include "gl_backend/host/bits.h"

namespace reglaze::d3d9 {
namespace {

using shader::CoordinateSource;
using shader::FixedVertexKey;
using shader::MaterialSource;
using shader::Usage;

bool has(const DeviceState& state, Usage usage, uint8_t index = 0) {
    return state.declaration && state.declaration->find({usage, index});
}

void describe_blending(FixedVertexKey& key, const DeviceState& state) {
    const DWORD mode = state.render[D3DRS_VERTEXBLEND];
    const bool indexed = state.render[D3DRS_INDEXEDVERTEXBLENDENABLE] && has(state, Usage::BlendIndices);
    if (mode == D3DVBF_TWEENING) key.tween = has(state, Usage::Position, 1);
    if (mode >= D3DVBF_1WEIGHTS && mode <= D3DVBF_3WEIGHTS) key.blend_matrices = mode + 1;
    if (mode == D3DVBF_0WEIGHTS && indexed) key.blend_matrices = 1;
    key.indexed_blend = indexed && key.blend_matrices;
    key.color_indices =
        key.indexed_blend && state.declaration->find({Usage::BlendIndices, 0})->Type == D3DDECLTYPE_D3DCOLOR;
}

void describe_lighting(FixedVertexKey& key, const DeviceState& state) {
    const auto& r = state.render;
    const auto source = [&](unsigned which) {
        if (r[D3DRS_COLORVERTEX] && r[which] == D3DMCS_COLOR1 && key.has_diffuse) return MaterialSource::Diffuse;
        if (r[D3DRS_COLORVERTEX] && r[which] == D3DMCS_COLOR2 && key.has_specular) return MaterialSource::Specular;
        return MaterialSource::Material;
    };
    key.lighting = true;
    key.specular = r[D3DRS_SPECULARENABLE] != 0;
    key.diffuse_source = source(D3DRS_DIFFUSEMATERIALSOURCE);
    key.ambient_source = source(D3DRS_AMBIENTMATERIALSOURCE);
    key.specular_source = source(D3DRS_SPECULARMATERIALSOURCE);
    key.emissive_source = source(D3DRS_EMISSIVEMATERIALSOURCE);
    auto* next = key.lights.data();
    state.lights.for_each_active(shader::max_lights,
                                 [&](const D3DLIGHT9& light) { *next++ = static_cast<shader::LightKind>(light.Type); });
}

void describe_fog(FixedVertexKey& key, const DeviceState& state) {
    const auto& r = state.render;
    if (!r[D3DRS_FOGENABLE] || r[D3DRS_FOGTABLEMODE] != D3DFOG_NONE) return;
    const DWORD mode = key.pretransformed ? DWORD{D3DFOG_NONE} : r[D3DRS_FOGVERTEXMODE];
    const bool computed = mode >= D3DFOG_EXP && mode <= D3DFOG_LINEAR;
    key.fog = computed ? static_cast<shader::VertexFog>(mode) : shader::VertexFog::SpecularAlpha;
    key.range_fog = computed && r[D3DRS_RANGEFOGENABLE];
}

shader::CoordinateKey coordinates_of(const DeviceState& state, unsigned stage) {
    const DWORD index = state.stages[stage][D3DTSS_TEXCOORDINDEX],
                flags = state.stages[stage][D3DTSS_TEXTURETRANSFORMFLAGS];
    const DWORD generated = index >> 16, count = flags & ~D3DTTFF_PROJECTED;
    shader::CoordinateKey key{.source = CoordinateSource::Vertex, .projected = (flags & D3DTTFF_PROJECTED) != 0};
    if (!state.pretransformed() && generated <= D3DTSS_TCI_SPHEREMAP >> 16)
        key.source = static_cast<CoordinateSource>(generated + 1);
    // For pretransformed vertices, the transform flags only choose the component that a projected stage divides by.
    if (state.pretransformed() && state.pixel_shader && state.pixel_shader->version() >= shader::Version::V1_4)
        key.projected = false;
    if (count <= D3DTTFF_COUNT4 && (key.projected || !state.pretransformed())) key.count = count;
    if (key.source != CoordinateSource::Vertex || !state.declaration || (index & 0xFFFF) >= shader::texture_stages)
        return key;
    if (const D3DVERTEXELEMENT9* element = state.declaration->find({Usage::TexCoord, static_cast<uint8_t>(index)})) {
        key.set = element->UsageIndex;
        key.supplied = element_components(element->Type);
    }
    return key;
}

// Under ps_3_0 the elements of a pretransformed vertex reach the shader by their semantics.
void pass_elements_through(FixedVertexKey& key, const DeviceState& state) {
    const shader::Varyings& read = state.pixel_shader->uses().varyings;
    for (size_t location = 0; location < read.size(); ++location)
        if (has(state, read[location].usage, read[location].index)) key.passed_through[location] = read[location];
}

}  // namespace

FixedVertexKey fixed_vertex_key_of(const DeviceState& state, unsigned coordinates, DrawKind kind) {
    const auto& r = state.render;
    FixedVertexKey key{
        .shared = vertex_key_of(state, nullptr, kind),
        .pretransformed = state.pretransformed(),
        .has_diffuse = has(state, Usage::Color, 0),
        .has_specular = has(state, Usage::Color, 1),
        .has_point_size = kind.points && has(state, Usage::PointSize),
    };
    if (key.pretransformed && state.pixel_shader && state.pixel_shader->version() >= shader::Version::V3_0) {
        pass_elements_through(key, state);
        return key;
    }
    describe_fog(key, state);
    bool reads_normal = false, reflects = false;
    for (const unsigned stage : SetBits(coordinates)) {
        const CoordinateSource source = (key.coordinates[stage] = coordinates_of(state, stage)).source;
        if (!kind.captured)
            key.shared.wrapping[stage] = wrapping_of(state, state.stages[stage][D3DTSS_TEXCOORDINDEX] & 0xFFFF);
        reflects |= source >= CoordinateSource::Reflection;
        reads_normal |= reflects || source == CoordinateSource::Normal;
    }
    if (key.pretransformed) return key;

    describe_blending(key, state);
    if (r[D3DRS_LIGHTING]) describe_lighting(key, state);
    key.has_normal = (key.lighting || reads_normal) && has(state, Usage::Normal);
    key.normalize_normals = key.has_normal && r[D3DRS_NORMALIZENORMALS];
    key.local_viewer = (key.specular || reflects) && r[D3DRS_LOCALVIEWER];
    key.point_scale = kind.points && r[D3DRS_POINTSCALEENABLE];
    return key;
}

}  // namespace reglaze::d3d9
