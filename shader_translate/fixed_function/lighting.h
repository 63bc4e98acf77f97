// Writes the GLSL for a fixed-function vertex's diffuse and specular colours, with or without lighting.
#pragma once

#include "shader_translate/fixed_function/geometry.h"

namespace reglaze::shader {

void write_colors(Program& program, const FixedVertexKey& key, Geometry& geometry);

}  // namespace reglaze::shader
