#include "tests/fuzz/properties.h"

#include <cstdio>
#include <cstdlib>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::fuzz {

void require(bool holds, const char* property) {
    if (holds) return;
    std::fprintf(stderr, "It is not true that %s.\n", property);
    std::abort();
}

bool check_shader(const shader::Shader& shader) {
    const bool accepted = validate(shader, shader::Strictness::Device).empty();
    const bool valid = validate(shader, shader::Strictness::Tool).empty();
    require(accepted || !valid, "a device accepts every valid shader");

    const std::string text = disassemble(shader);
    if (!accepted) return false;
    const shader::Assembled again = shader::assemble(text, shader.dialect);
    require(!again.error, "the disassembly of an accepted shader assembles");
    require(disassemble(again.shader) == text, "assembling a disassembly keeps its instructions");
    return true;
}

}  // namespace reglaze::fuzz
