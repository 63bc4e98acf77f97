#include "shader_translate/assembly/assembler.h"
#include "tests/rendering/harness/scene.h"

namespace reglaze::test {

std::vector<DWORD> assemble(std::string_view text) {
    const shader::Assembled assembled = shader::assemble(text);
    if (assembled.error) FAIL(shader::to_string(*assembled.error) << "\nin\n" << text);
    return {assembled.shader.tokens.begin(), assembled.shader.tokens.end()};
}

}  // namespace reglaze::test
