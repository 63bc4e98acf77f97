#include "d3d9/draw/program_choice.h"

#include <algorithm>

#include "d3d9/state/device_state.h"
#include "gl_backend/recording/program_cache.h"

namespace reglaze::d3d9 {
namespace {

constexpr unsigned all_stages = (1U << shader::texture_stages) - 1;

unsigned coordinates_read(const ShaderObject& shader) {
    unsigned stages = 0;
    for (const shader::Semantic& semantic : shader.uses().varyings)
        if (semantic.usage == shader::Usage::TexCoord) stages |= 1U << semantic.index;
    return stages & all_stages;
}

}  // namespace

ShaderObject* ProgramChoice::effective_vertex_shader() const {
    VertexShader* shader = state_.vertex_shader.get();
    if (!shader || state_.pretransformed()) return nullptr;
    return shader->needs_software_processing() && !state_.software_processing() ? nullptr : shader;
}

void ProgramChoice::choose_vertex(unsigned coordinates, DrawKind kind) {
    ShaderObject* shader = effective_vertex_shader();
    gl::Program& program = shader ? cache_.find(shader->code(), vertex_key_of(state_, shader, kind))
                                  : cache_.find(fixed_vertex_key_of(state_, coordinates, kind));
    // The old program may be gone, and the new one at its address.
    state_.dirty |= dirty::Layout;
    if (shader != vertex_.shader || (shader && &program != vertex_.program)) state_.dirty |= dirty::VertexConstants;
    if (!shader != !vertex_.shader) state_.dirty |= dirty::VertexScene;
    if (program.uses.varyings != written_) state_.dirty |= dirty::PixelProgram;
    vertex_ = {&program, shader};
    written_ = program.uses.varyings;
    coordinates_ = coordinates;
}

void ProgramChoice::update(DrawKind kind) {
    PixelShader* shader = state_.pixel_shader.get();
    shader::FixedPixelKey fixed_key;
    if (!shader) fixed_key = fixed_pixel_key_of(state_, kind);
    const unsigned coordinates = kind.captured ? all_stages
                                 : shader      ? coordinates_read(*shader)
                                               : sampled_stages(fixed_key);
    const bool follows_pixel_stage = !vertex_.shader && (coordinates != coordinates_ || shader != pixel_.shader ||
                                                         (shader && shader->version() >= shader::Version::V3_0));
    if ((state_.dirty & dirty::VertexProgram) || follows_pixel_stage) choose_vertex(coordinates, kind);

    if (state_.dirty & dirty::PixelProgram) {
        pixel_ = {shader ? &cache_.find(shader->code(), pixel_key_of(state_, shader, kind), written_)
                         : &cache_.find(fixed_key, written_),
                  shader};
    }
    state_.dirty &= ~dirty::Programs;
}

void ProgramChoice::precompile_vertex_shader(const ShaderObject& shader) {
    if (shader.needs_software_processing()) return;
    shader::VertexKey key = vertex_key_of(state_, &shader, {});
    key.clip_planes = 0;
    std::copy_n(shader.uses().declared_samplers.begin(), key.samplers.size(), key.samplers.begin());
    cache_.precompile(shader.code(), key);
}

void ProgramChoice::precompile_pixel_shader(const ShaderObject& shader) {
    shader::PixelKey key = pixel_key_of(state_, &shader, {});
    key.samplers = shader.uses().declared_samplers;
    cache_.precompile(shader.code(), key);
}

}  // namespace reglaze::d3d9
