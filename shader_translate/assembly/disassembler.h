// From a decoded shader to Microsoft's shader assembly.
#pragma once

#include <string>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Text that assembles to the same instructions. Comment tokens are left out.
std::string disassemble(const Shader& shader);

// One line, without its end.
std::string disassemble(const Instruction& instruction, Profile profile);

}  // namespace reglaze::shader
