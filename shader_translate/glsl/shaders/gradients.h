// Direct3D defines the gradients of a pixel shader's inputs everywhere. GLSL defines derivatives, and so the mipmap
// level of a lookup, only where neighbouring pixels run the same code. For other places, the gradients are computed
// before main().
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

class Gradients {
public:
    explicit Gradients(const Shader& shader);

    // Holds the names of two vec4 variables.
    struct Pair {
        std::string dx, dy;
    };

    // Returns the gradients of `value`, a vec4 that depends only on the instruction's first source. Returns nothing
    // where GLSL's own are defined, or where the source is not an input that stays the same throughout the shader.
    std::optional<Pair> precomputed(const Instruction& instruction, const std::string& value);

    // Call this after the registers have been declared.
    void declare(Program& program) const;

private:
    const Shader& shader_;
    std::vector<bool> diverges_;
    std::vector<std::string> values_;
};

}  // namespace reglaze::shader
