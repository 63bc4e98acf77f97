// Checks properties that must hold for any input. Each function aborts and names the property if it does not hold.
#pragma once

#include "shader_translate/bytecode/shader.h"

namespace reglaze::fuzz {

void require(bool holds, const char* property);

// Checks the validator and the disassembler on a decoded shader. Returns whether a device would accept it.
bool check_shader(const shader::Shader& shader);

}  // namespace reglaze::fuzz
