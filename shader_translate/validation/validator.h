// Checks whether a decoded shader keeps the rules of its profile.
#pragma once

#include <vector>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

enum class Strictness : uint8_t {
    // Checks only what Windows is known to refuse, since games ship sloppy shaders. Whatever passes can be translated.
    Device,
    Tool,  // Checks every documented rule.
};

// Validation stops after this many errors.
inline constexpr size_t max_diagnostics = 50;

// Returns the broken rules in the order of their instructions, or an empty list for a valid shader. `vertex_constants`
// is the device's MaxVertexShaderConst, which is larger under software vertex processing.
std::vector<Diagnostic> validate(const Shader& shader, Strictness strictness, unsigned vertex_constants = 256);

// Checks only the rules that can be judged from one instruction.
std::vector<Diagnostic> validate(const Instruction& instruction, Profile profile, Strictness strictness,
                                 unsigned vertex_constants = 256);

}  // namespace reglaze::shader
