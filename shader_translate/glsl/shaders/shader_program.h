// Writes the GLSL program for a validated shader.
#pragma once

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

void write_shader(Program& program, const Shader& shader, Comments comments);

}  // namespace reglaze::shader
