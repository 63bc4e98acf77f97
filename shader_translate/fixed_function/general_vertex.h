// Implements the fixed-function vertex pipeline as one program, which reads its key from uniforms.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/general_state.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

// The general program finds its attributes where the specialised one has its `inputs`.
void add_vertex_fields(StateFields& fields, const FixedVertexKey& key, const VertexInputs& inputs);

void write_general_vertex_pipeline(Program& program);

}  // namespace reglaze::shader
