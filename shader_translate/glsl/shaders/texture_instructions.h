// Translates texture loads, texkill, and the texture addressing of ps_1_x.
#pragma once

#include "shader_translate/glsl/shaders/operands.h"

namespace reglaze::shader {

// texkill sets this bool, and the pixel is discarded only at the end: its neighbours still need its derivatives.
inline constexpr std::string_view killed_flag = "killed";

void emit_texture_instruction(Operands& operands, const Instruction& instruction);

}  // namespace reglaze::shader
