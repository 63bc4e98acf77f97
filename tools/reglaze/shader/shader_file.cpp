#include "tools/reglaze/shader/shader_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/bytecode/tokens.h"

namespace reglaze::cli {
namespace {

using namespace shader;

// People are likely to mistake these formats for a shader.
constexpr std::pair<std::string_view, std::string_view> other_formats[] = {
    {"DXBC", "this is Direct3D 10 or later bytecode; only shader models 1 to 3 are read"},
    {"\x01\x09\xFF\xFE", "this is a compiled effect; give the shaders inside it one by one"},
};

uint32_t first_token(std::string_view bytes) {
    uint32_t value = 0;
    if (bytes.size() >= sizeof value) std::memcpy(&value, bytes.data(), sizeof value);
    return value;
}

// Without a version, the same bytes are the byte-order mark of big-endian UTF-32.
bool is_bytecode(std::string_view bytes) {
    const uint32_t first = first_token(bytes);
    return token::stage.get(first) >= token::vertex_stage && token::version.get(first) != 0;
}

Assembled parse(std::string_view bytes) {
    if (!is_bytecode(bytes)) return assemble(bytes);
    std::vector<uint32_t> tokens(bytes.size() / sizeof(uint32_t));
    std::memcpy(tokens.data(), bytes.data(), tokens.size() * sizeof(uint32_t));
    Decoded decoded = decode(tokens);
    return {std::move(decoded.shader), std::move(decoded.error)};
}

Dialect dialect_of(const Shader& shader) {
    const bool declares = std::any_of(shader.instructions.begin(), shader.instructions.end(),
                                      [](const Instruction& instruction) { return instruction.op == Op::Dcl; });
    return shader.profile.is_vertex() && shader.profile.model() == 1 && !declares ? Dialect::D3D8 : Dialect::D3D9;
}

std::string message_for(std::string_view name, const Diagnostic& failure) {
    if (failure.line == 0) return fmt::format("{}: {}", name, to_string(failure));
    return fmt::format("{}:{}: {}{}{}", name, failure.line, failure.instruction,
                       failure.instruction.empty() ? "" : ": ", failure.message);
}

}  // namespace

ShaderFile load_shader(std::string_view name, std::string_view bytes, Strictness strictness,
                       unsigned vertex_constants) {
    for (const auto& [signature, explanation] : other_formats) {
        if (bytes.starts_with(signature)) return {.errors = {fmt::format("{}: {}", name, explanation)}};
    }
    Assembled parsed = parse(bytes);
    if (parsed.error) return {.errors = {message_for(name, *parsed.error)}};

    ShaderFile file{std::move(parsed.shader)};
    file.shader.dialect = dialect_of(file.shader);
    for (Diagnostic& failure : validate(file.shader, strictness, vertex_constants)) {
        if (!parsed.lines.empty()) failure.line = parsed.lines[failure.offset];
        file.errors.push_back(message_for(name, failure));
    }
    return file;
}

}  // namespace reglaze::cli
