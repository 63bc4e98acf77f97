#include "tools/client/assemble.h"

#include <stdexcept>
#include <string>

#include "shader_translate/assembly/assembler.h"

namespace reglaze::client {

std::vector<DWORD> assemble(std::string_view text) {
    const shader::Assembled assembled = shader::assemble(text);
    if (assembled.error) throw std::runtime_error(to_string(*assembled.error) + "\nin\n" + std::string(text));
    return {assembled.shader.tokens.begin(), assembled.shader.tokens.end()};
}

}  // namespace reglaze::client
