// Implements the fixed-function vertex pipeline.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

void write_vertex_pipeline(Program& program, const FixedVertexKey& key);

}  // namespace reglaze::shader
