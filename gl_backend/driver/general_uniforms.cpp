#include "gl_backend/driver/general_uniforms.h"

namespace reglaze::gl {
namespace {

// Samplers of different kinds must not name the same unit, so the idle slots of each kind rest on an empty one. These
// lie beyond all that TextureUnits uses, and below the 48 that OpenGL promises.
constexpr GLint first_idle_unit = 32;

GLint location_of(GLuint program, std::string_view name) {
    return glGetUniformLocation(program, std::string(name).c_str());
}

}  // namespace

GeneralUniforms::GeneralUniforms(GLuint program)
    : program_(program),
      vertex_{location_of(program, shader::general_state_name(true))},
      pixel_{location_of(program, shader::general_state_name(false))} {
    for (unsigned slot = 0; slot < slots_.size(); ++slot)
        slots_[slot] = {location_of(program, shader::slot_name(slot))};
}

void GeneralUniforms::set(bool vertex, const shader::GeneralState& state, std::span<const shader::SamplerSlot> slots) {
    State& current = vertex ? vertex_ : pixel_;
    // The values name the slot of each sampler, so the units cannot change without them.
    if (current.values == state.values) return;
    current.values = state.values;
    glUseProgram(program_);
    glUniform4iv(current.location, static_cast<GLsizei>(state.values.size() / 4), state.values.data());
    for (size_t slot = 0; slot < slots.size(); ++slot) {
        const GLint unit = state.users[slot] == shader::no_sampler
                               ? first_idle_unit + static_cast<GLint>(slots[slot].kind)
                               : state.users[slot];
        if (std::exchange(slots_[slot].unit, unit) != unit) glUniform1i(slots_[slot].location, unit);
    }
}

}  // namespace reglaze::gl
