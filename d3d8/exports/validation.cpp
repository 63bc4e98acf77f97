// Implements the shader checks that D3DX 8's assembler calls.
#include <fmt/core.h>

#include <cstring>
#include <string>

#include "d3d8/exports/caller_memory.h"
#include "d3d8/shaders/declaration.h"
#include "d3d9/com/api.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/glsl/uniform_blocks.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::d3d8 {
namespace {

using shader::Diagnostic;
using shader::Stage;

std::optional<Diagnostic> find_declaration_error(const shader::Shader& shader, const DWORD* tokens) {
    const std::optional<Declaration> declaration = parse_declaration(tokens, Consumer::Shader);
    if (!declaration) return Diagnostic{.message = "the declaration is not valid"};
    return find_undeclared_input(shader, *declaration);
}

std::vector<Diagnostic> find_errors(Stage stage, const DWORD* code, const DWORD* declaration, const D3DCAPS8* caps) {
    if (!code) return {{.message = "there is no shader"}};
    const shader::Decoded decoded =
        shader::decode(shader::find_tokens(reinterpret_cast<const uint32_t*>(code)), shader::Dialect::D3D8);
    if (decoded.error) return {*decoded.error};

    const shader::Profile profile = decoded.shader.profile;
    if (profile.stage != stage) return {{.message = fmt::format("{} is of the other stage", name_of(profile))}};
    if (caps &&
        (code[0] & 0xFFFF) > ((profile.is_vertex() ? caps->VertexShaderVersion : caps->PixelShaderVersion) & 0xFFFF)) {
        return {{.message = fmt::format("the caps do not include {}", name_of(profile))}};
    }
    std::vector<Diagnostic> problems = validate(decoded.shader, shader::Strictness::Device,
                                                caps ? caps->MaxVertexShaderConst : shader::software_vertex_constants);
    if (const auto problem = declaration ? find_declaration_error(decoded.shader, declaration) : std::nullopt) {
        problems.push_back(*problem);
    }
    return problems;
}

// The caller gets a string to free even when there are no errors.
HRESULT return_result(const std::vector<Diagnostic>& problems, BOOL explain, char** errors) {
    std::string text;
    for (const Diagnostic& problem : problems) {
        if (explain) text += to_string(problem) + '\n';
    }
    if (errors) {
        *errors = static_cast<char*>(allocate_for_caller(text.size() + 1));
        if (!*errors) return E_OUTOFMEMORY;
        std::memcpy(*errors, text.c_str(), text.size() + 1);
    }
    return problems.empty() ? S_OK : E_FAIL;
}

}  // namespace

extern "C" HRESULT WINAPI ValidateVertexShader(const DWORD* code, const DWORD* declaration, const D3DCAPS8* caps,
                                               BOOL explain, char** errors) noexcept {
    return d3d9::catch_out_of_memory(
        [&] { return return_result(find_errors(Stage::Vertex, code, declaration, caps), explain, errors); });
}

extern "C" HRESULT WINAPI ValidatePixelShader(const DWORD* code, const D3DCAPS8* caps, BOOL explain,
                                              char** errors) noexcept {
    // Unlike for a vertex shader, Windows leaves `errors` alone here.
    if (!code) return E_FAIL;
    return d3d9::catch_out_of_memory(
        [&] { return return_result(find_errors(Stage::Pixel, code, nullptr, caps), explain, errors); });
}

}  // namespace reglaze::d3d8
