// Translates the instructions that compute a value from their sources.
#pragma once

#include "shader_translate/glsl/shaders/operands.h"

namespace reglaze::shader {

// Returns false if the instruction is not one of them.
bool emit_arithmetic(Operands& operands, const Instruction& instruction);

}  // namespace reglaze::shader
