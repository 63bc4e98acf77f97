// Any tokens through the decoder and the validator, and whatever a device would accept through the generator.
#include <algorithm>
#include <cstring>
#include <vector>

#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/translate.h"
#include "tests/fuzz/properties.h"

namespace {

using namespace reglaze::shader;

// Takes the choices of a key, one after another, from a number.
struct Choices {
    uint64_t rest;

    template <class Value>
    void pick(Value& value, Value last) {
        const unsigned count = static_cast<unsigned>(last) + 1;
        value = static_cast<Value>(rest % count);
        rest /= count;
    }
};

std::string translate_vertex(const Shader& shader, Choices choices) {
    VertexKey key;
    choices.pick<uint8_t>(key.clip_planes, max_clip_planes);
    for (bool* flag : {&key.points, &key.batched, &key.software, &key.captured, &key.zero_times_anything_is_zero}) {
        choices.pick(*flag, true);
    }
    for (SamplerKind& kind : key.samplers) choices.pick(kind, SamplerKind::Fetch4Alpha);
    return translate(shader, key).text;
}

std::string translate_pixel(const Shader& shader, Choices choices) {
    PixelKey key;
    choices.pick<uint8_t>(key.projected, 0xFF);
    choices.pick(key.alpha_test, AlphaTest::GreaterEqual);
    choices.pick(key.fog, FogSource::W);
    choices.pick(key.fog_equation, FogEquation::Linear);
    for (bool* flag : {&key.flat_shading, &key.point_sprite, &key.zero_times_anything_is_zero}) {
        choices.pick(*flag, true);
    }
    for (SamplerKind& kind : key.samplers) choices.pick(kind, SamplerKind::Fetch4Alpha);
    return translate(shader, key, Comments::SourceInstructions).text;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using reglaze::fuzz::insist;
    std::vector<uint32_t> tokens(size / sizeof(uint32_t));
    if (!tokens.empty()) std::memcpy(tokens.data(), data, tokens.size() * sizeof(uint32_t));

    // The bytes after the end token choose the dialect and the key.
    Choices choices{0};
    for (size_t i = size - std::min<size_t>(size, 8); i < size; ++i) choices.rest = choices.rest << 8 | data[i];
    Dialect dialect{};
    choices.pick(dialect, Dialect::D3D9);

    const Decoded decoded = decode(tokens, dialect);
    if (decoded.error) {
        insist(!decoded.error->message.empty(), "an error has a message");
        return 0;
    }
    const Shader& shader = decoded.shader;
    insist(find_tokens(shader.tokens.data()).size() == shader.tokens.size(),
           "a shader's end is found without its size");
    if (!reglaze::fuzz::check_shader(shader)) return 0;
    const std::string glsl = (shader.profile.is_vertex() ? translate_vertex : translate_pixel)(shader, choices);
    insist(glsl.find("void main()") != std::string::npos, "an accepted shader translates");
    return 0;
}
