// The D3DVSD tokens that describe a vertex shader's inputs and constants.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "d3d8/com/api.h"
#include "shader_translate/bytecode/shader.h"

namespace reglaze::d3d8 {

// A value that a shader writes into the device's constants each time it is set.
struct PresetConstant {
    UINT index;
    std::array<float, 4> value;
};

struct Declaration {
    std::vector<DWORD> tokens;                // as the program gave them, with the end token
    std::vector<D3DVERTEXELEMENT9> elements;  // with D3DDECL_END()
    std::vector<PresetConstant> constants;
    uint32_t inputs = 0;  // a bit for each vertex register that it feeds
};

enum class Consumer { FixedFunction, Shader };

// Logs why, if the tokens are not valid.
std::optional<Declaration> parse_declaration(const DWORD* tokens, Consumer consumer);

std::optional<shader::Diagnostic> find_undeclared_input(const shader::Shader& code, const Declaration& declaration);

}  // namespace reglaze::d3d8
