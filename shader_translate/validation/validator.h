// Whether a decoded shader keeps the rules of its profile.
#pragma once

#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

enum class Strictness : uint8_t {
    Device,  // only what Windows is known to refuse, since games ship sloppy shaders; whatever passes translates
    Tool,    // every documented rule
};

// Validation stops at this many.
inline constexpr size_t max_diagnostics = 50;

// The broken rules in the order of their instructions; empty for a valid shader. `vertex_constants` is the device's
// MaxVertexShaderConst, which is larger under software vertex processing.
std::vector<Diagnostic> validate(const Shader& shader, Strictness strictness, unsigned vertex_constants = 256);

// Only the rules that can be judged from one instruction.
std::vector<Diagnostic> validate(const Instruction& instruction, Profile profile, Strictness strictness,
                                 unsigned vertex_constants = 256);

}  // namespace reglaze::shader
