// Implements the dump_shaders setting.
#pragma once

#include <string>

namespace reglaze::shader {
struct Shader;
}

namespace reglaze::d3d9 {

// Writes PROFILE_HASH.bin, .asm and .glsl into `folder`; the GLSL is for the default state. A failure is logged.
void dump_shader(const shader::Shader& code, const std::string& folder);

}  // namespace reglaze::d3d9
