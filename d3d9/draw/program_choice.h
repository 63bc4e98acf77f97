// Chooses the vertex and pixel programs for the current state.
#pragma once

#include "d3d9/draw/program_keys.h"
#include "d3d9/draw/uniforms.h"

namespace reglaze::gl {
class ProgramCache;
}

namespace reglaze::d3d9 {

class ProgramChoice {
public:
    ProgramChoice(gl::ProgramCache& cache, DeviceState& state) : cache_(cache), state_(state) {}

    // Replaces whichever program is dirty, and marks the state that depends on it. Throws std::bad_alloc.
    void update(DrawKind kind);
    // These start compiling the variant of a new shader that a draw will most likely use.
    void precompile_vertex_shader(const ShaderObject& shader);
    void precompile_pixel_shader(const ShaderObject& shader);

    const ActiveStage& vertex() const { return vertex_; }
    const ActiveStage& pixel() const { return pixel_; }

private:
    ShaderObject* effective_vertex_shader() const;
    void choose_vertex(unsigned coordinates, DrawKind kind);

    gl::ProgramCache& cache_;
    DeviceState& state_;
    ActiveStage vertex_, pixel_;
    shader::Varyings written_{};
    unsigned coordinates_ = 0;
};

}  // namespace reglaze::d3d9
