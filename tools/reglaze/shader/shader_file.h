// Reads and checks a shader, which may be assembly or bytecode.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "shader_translate/validation/validator.h"

namespace reglaze::cli {

struct ShaderFile {
    shader::Shader shader;
    std::vector<std::string> errors;  // Each is "name:line: message", or "name: token offset: message" for bytecode.
};

ShaderFile load_shader(std::string_view name, std::string_view bytes, shader::Strictness strictness,
                       unsigned vertex_constants);

}  // namespace reglaze::cli
