// Direct3D defines the gradients of a pixel shader's inputs everywhere. GLSL defines derivatives, and with them the
// level of a lookup, only where neighbouring pixels run the same code. For other places they are taken before main().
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

    // The names of two vec4.
    struct Pair {
        std::string dx, dy;
    };

    // Those of `value`, a vec4 made from the instruction's first source alone. Nothing where GLSL's own are defined, or
    // where the source is not the same input all through the shader.
    std::optional<Pair> precomputed(const Instruction& instruction, const std::string& value);

    // After the registers.
    void declare(Program& program) const;

private:
    const Shader& shader_;
    std::vector<bool> diverges_;
    std::vector<std::string> values_;
};

}  // namespace reglaze::shader
