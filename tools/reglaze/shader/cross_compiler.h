// Converts generated GLSL to other languages, through glslang and SPIRV-Cross. Failures throw std::runtime_error.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "shader_translate/bytecode/profile.h"

namespace reglaze::cli {

enum class Language { Essl, Msl, Hlsl };

// Returns SPIR-V for OpenGL.
std::vector<uint32_t> compile_to_spirv(const std::string& glsl, shader::Stage stage);

// Positions come out in the language's own clip space, with y up.
std::string cross_compile(std::span<const uint32_t> spirv, Language language);

}  // namespace reglaze::cli
