// Implements the fixed-function pixel pipeline: the cascade of texture stages.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/general_state.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

void write_texture_stages(Program& program, const FixedPixelKey& key);

// The general program loops over the stages, and reads each one's key from these fields.
void add_stage_fields(StateFields& fields, const FixedPixelKey& key);
void write_general_texture_stages(Program& program);

}  // namespace reglaze::shader
