// Encodes instructions as tokens, which is the inverse of the decoder.
#pragma once

#include <cstdint>
#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

uint32_t version_token(Profile profile);

void encode(const Instruction& instruction, Profile profile, std::vector<uint32_t>& tokens);

}  // namespace reglaze::shader
