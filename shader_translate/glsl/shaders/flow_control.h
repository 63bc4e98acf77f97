// Branches, loops and subroutines.
#pragma once

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

class Operands;

bool is_flow_control(Op op);

void emit_flow_control(Operands& operands, const Instruction& instruction);

}  // namespace reglaze::shader
