// Feeds arbitrary bytes to the assembler, and its result to the validator and the disassembler.
#include "shader_translate/assembly/assembler.h"
#include "tests/fuzz/properties.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace reglaze;
    const shader::Assembled result = shader::assemble({reinterpret_cast<const char*>(data), size});
    if (result.error) {
        fuzz::require(result.error->line != 0 && !result.error->message.empty(), "an error has a line and a message");
        return 0;
    }
    fuzz::require(result.lines.size() == result.shader.tokens.size(), "every token has a line");
    fuzz::check_shader(result.shader);
    return 0;
}
