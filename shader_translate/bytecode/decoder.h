// Decodes tokens into a Shader.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Shader model 3 hardware holds at most 32,768 instructions; debug information makes up the rest of the tokens.
inline constexpr size_t max_instructions = 1 << 16;
inline constexpr size_t max_tokens = 1 << 20;

struct Decoded {
    Shader shader;  // This is incomplete if there is an error.
    std::optional<Diagnostic> error;
};

// Returns the tokens of a shader of unknown length, up to its end token. If they are malformed, reading stops at the
// first bad one, and decode() reports the reason.
std::span<const uint32_t> find_tokens(const uint32_t* first);

// Whatever follows the end token is ignored.
Decoded decode(std::span<const uint32_t> tokens, Dialect dialect = Dialect::D3D9);

}  // namespace reglaze::shader
