// Finds where neighbouring pixels may run different instructions.
#pragma once

#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Returns whether a flow-control instruction has a condition that the shader computes.
bool is_dynamic(const Instruction& instruction);

// Returns, for each instruction, whether it lies in a dynamic branch, in a loop with a dynamic exit, or in a subroutine
// that is called dynamically or from such a place. Blocks must nest properly, and every break must be inside a loop.
std::vector<bool> find_divergence(const Shader& shader);

}  // namespace reglaze::shader
