#include "shader_translate/bytecode/shader.h"

#include <fmt/core.h>

namespace reglaze::shader {

std::string to_string(const Diagnostic& diagnostic) {
    const std::string place =
        diagnostic.line != 0 ? fmt::format("line {}", diagnostic.line) : fmt::format("token {}", diagnostic.offset);
    if (diagnostic.instruction.empty()) return fmt::format("{}: {}", place, diagnostic.message);
    return fmt::format("{}: {}: {}", place, diagnostic.instruction, diagnostic.message);
}

const Instruction* Shader::declaration_of(Register reg) const {
    for (const Instruction& instruction : instructions) {
        if (instruction.op == Op::Dcl && instruction.destination.reg == reg) return &instruction;
    }
    return nullptr;
}

Semantic Shader::input_semantic(unsigned index) const {
    const Instruction* declaration = declaration_of({File::Input, static_cast<uint16_t>(index)});
    return declaration && dialect == Dialect::D3D9 ? declaration->semantic : d3d8_register_semantics[index];
}

}  // namespace reglaze::shader
