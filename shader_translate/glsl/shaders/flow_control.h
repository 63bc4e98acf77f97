// Translates branches, loops and subroutines.
#pragma once

#include "shader_translate/glsl/shaders/operands.h"

namespace reglaze::shader {

void emit_flow_control(Operands& operands, const Instruction& instruction);

}  // namespace reglaze::shader
