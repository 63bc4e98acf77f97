// Sets the uniforms that make a linked general program stand in for a specialised one.
#pragma once

#include <array>
#include <span>

#include "gl_backend/driver/gl_name.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::gl {

class GeneralUniforms {
public:
    explicit GeneralUniforms(GLuint program);

    // Sets those of one stage. It may leave the program in use.
    void set(bool vertex, const shader::GeneralState& state, std::span<const shader::SamplerSlot> slots);

private:
    struct State {
        GLint location;
        std::vector<int32_t> values;
    };
    struct Slot {
        GLint location, unit = -1;
    };

    GLuint program_;
    State vertex_, pixel_;
    std::array<Slot, shader::pixel_samplers> slots_{};
};

}  // namespace reglaze::gl
