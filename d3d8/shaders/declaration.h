// Parses the D3DVSD tokens that describe a vertex shader's inputs and constants.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "d3d8/com/api.h"
#include "shader_translate/bytecode/shader.h"

namespace reglaze::d3d8 {

// A shader writes this value into the device's constants each time it is set.
struct PresetConstant {
    UINT index;
    std::array<float, 4> value;
};

struct Declaration {
    std::vector<DWORD> tokens;                // These are the game's own tokens, including the end token.
    std::vector<D3DVERTEXELEMENT9> elements;  // The last element is D3DDECL_END().
    std::vector<PresetConstant> constants;
    uint32_t inputs = 0;  // This has a bit for each vertex register that it feeds.
};

enum class Consumer { FixedFunction, Shader };

// Returns nothing and logs the reason if the tokens are not valid.
std::optional<Declaration> parse_declaration(const DWORD* tokens, Consumer consumer);

std::optional<shader::Diagnostic> find_undeclared_input(const shader::Shader& code, const Declaration& declaration);

}  // namespace reglaze::d3d8
