// Assembles Microsoft's shader assembly language into tokens.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

struct Assembled {
    Shader shader;  // shader.tokens is the bytecode. It is incomplete after an error.
    std::optional<Diagnostic> error;
    std::vector<unsigned> lines;  // This has the source line of each token, for locating a Diagnostic's offset.
};

// `source` is a file's bytes, in UTF-8, UTF-16 or a code page that extends ASCII. Only the syntax is checked; the rules
// are left to validate(). Direct3D 8 source is the same language without dcl.
Assembled assemble(std::string_view source, Dialect dialect = Dialect::D3D9);

}  // namespace reglaze::shader
