// From Microsoft's shader assembly to tokens.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

struct Assembled {
    Shader shader;  // shader.tokens is the bytecode; incomplete if there is an error
    std::optional<Diagnostic> error;
    std::vector<unsigned> lines;  // the source line of each token, by which a Diagnostic's offset is placed
};

// `source` is a file's bytes, in UTF-8, UTF-16 or a code page that extends ASCII. Only the syntax is checked; the rules
// are left to validate(). Direct3D 8 source is the same language without dcl.
Assembled assemble(std::string_view source, Dialect dialect = Dialect::D3D9);

}  // namespace reglaze::shader
