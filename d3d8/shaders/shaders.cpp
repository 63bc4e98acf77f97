#include "d3d8/shaders/shaders.h"

#include <bit>

#include "d3d9/device/device.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/host/log.h"
#include "shader_translate/bytecode/decoder.h"

namespace reglaze::d3d8 {
namespace {

shader::Shader decode_valid(const DWORD* function) {
    return decode(shader::find_tokens(reinterpret_cast<const uint32_t*>(function)), shader::Dialect::D3D8).shader;
}

void add_definitions(const shader::Shader& code, std::vector<PresetConstant>& constants) {
    for (const shader::Instruction& instruction : code.instructions) {
        if (instruction.op != shader::Op::Def) continue;
        constants.push_back(
            {instruction.destination.reg.index, std::bit_cast<std::array<float, 4>>(instruction.literal)});
    }
}

bool accept_inputs(const shader::Shader& code, const Declaration& declaration) {
    if (d3d9::settings().d3d8_undeclared_inputs) return true;
    const std::optional<shader::Diagnostic> error = find_undeclared_input(code, declaration);
    if (error) log::error("CreateVertexShader: {}; the setting d3d8_undeclared_inputs allows it", to_string(*error));
    return !error;
}

}  // namespace

HRESULT VertexShader::create(d3d9::Device& device, const DWORD* declaration, const DWORD* function) {
    auto parsed = parse_declaration(declaration, function ? Consumer::Shader : Consumer::FixedFunction);
    if (!parsed) return D3DERR_INVALIDCALL;
    declaration_tokens_ = std::move(parsed->tokens);
    constants_ = std::move(parsed->constants);
    if (function) {
        const HRESULT result = function_.adopt([&](auto out) { return device.CreateVertexShader(function, out); });
        if (FAILED(result)) return result;
        const shader::Shader code = decode_valid(function);
        if (!accept_inputs(code, *parsed)) return D3DERR_INVALIDCALL;
        function_tokens_.assign(code.tokens.begin(), code.tokens.end());
        add_definitions(code, constants_);
    }
    const HRESULT result =
        declaration_.adopt([&](auto out) { return device.CreateVertexDeclaration(parsed->elements.data(), out); });
    return result == E_FAIL ? D3DERR_INVALIDCALL : result;
}

void VertexShader::bind(d3d9::Device& device) const {
    device.SetVertexDeclaration(declaration_.get());
    device.SetVertexShader(function_.get());
    for (const auto& [index, value] : constants_) device.SetVertexShaderConstantF(index, value.data(), 1);
}

void bind_fvf(d3d9::Device& device, DWORD fvf) {
    device.SetVertexShader(nullptr);
    if (fvf != 0) {
        device.SetFVF(fvf);
    } else {
        device.SetVertexDeclaration(nullptr);
    }
}

HRESULT PixelShader::create(d3d9::Device& device, const DWORD* function) {
    const HRESULT result = function_.adopt([&](auto out) { return device.CreatePixelShader(function, out); });
    if (FAILED(result)) return result;
    const shader::Shader code = decode_valid(function);
    function_tokens_.assign(code.tokens.begin(), code.tokens.end());
    add_definitions(code, constants_);
    return D3D_OK;
}

void PixelShader::bind(d3d9::Device& device) const {
    device.SetPixelShader(function_.get());
    for (const auto& [index, value] : constants_) device.SetPixelShaderConstantF(index, value.data(), 1);
}

}  // namespace reglaze::d3d8
