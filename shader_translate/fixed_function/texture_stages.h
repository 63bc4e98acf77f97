// Implements the fixed-function pixel pipeline: the cascade of texture stages.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

void write_texture_stages(Program& program, const FixedPixelKey& key);

}  // namespace reglaze::shader
