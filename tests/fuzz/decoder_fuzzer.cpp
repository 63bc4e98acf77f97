// Feeds arbitrary tokens to the decoder and the validator, and whatever a device would accept to the GLSL generator.
#include <algorithm>
#include <cstring>
#include <string>
#include <vector>

#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/translate.h"
#include "tests/fuzz/properties.h"
#include "tests/shader_proofs/random/keys.h"

using namespace reglaze::proof;
using namespace reglaze::shader;

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using reglaze::fuzz::require;
    std::vector<uint32_t> tokens(size / sizeof(uint32_t));
    if (!tokens.empty()) std::memcpy(tokens.data(), data, tokens.size() * sizeof(uint32_t));

    // The bytes after the end token choose the dialect and the key.
    uint32_t seed = 0;
    for (size_t i = size - std::min(size, sizeof seed); i < size; ++i) seed = seed << 8 | data[i];
    Dice dice(seed);
    const Dialect dialect = dice.among({Dialect::D3D8, Dialect::D3D9});

    const Decoded decoded = decode(tokens, dialect);
    if (decoded.error) {
        require(!decoded.error->message.empty(), "an error has a message");
        return 0;
    }
    const Shader& shader = decoded.shader;
    require(find_tokens(shader.tokens.data()).size() == shader.tokens.size(),
            "a shader's end is found without its size");
    if (!reglaze::fuzz::check_shader(shader)) return 0;
    const Comments comments = dice.among({Comments::Off, Comments::SourceInstructions});
    const std::string glsl = shader.profile.is_vertex() ? translate(shader, random_vertex_key(dice), comments).text
                                                        : translate(shader, random_pixel_key(dice), comments).text;
    require(glsl.find("void main()") != std::string::npos, "an accepted shader translates");
    return 0;
}
