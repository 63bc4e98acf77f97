// Which pair of programs the state calls for.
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

    // Chooses again whichever is dirty, and marks what depends on the choice. Throws std::bad_alloc.
    void update(DrawKind kind);
    // Starts compiling the variant of a new shader that is most likely to be drawn with.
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
