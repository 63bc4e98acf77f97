// Disassembles a decoded shader into Microsoft's shader assembly language.
#pragma once

#include <string>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Returns text that assembles to the same instructions. Comment tokens are left out.
std::string disassemble(const Shader& shader);

// Returns one line without a line ending.
std::string disassemble(const Instruction& instruction, Profile profile);

}  // namespace reglaze::shader
