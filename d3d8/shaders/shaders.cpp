#include "d3d8/shaders/shaders.h"

#include <bit>

#include "d3d9/device/device.h"
#include "shader_translate/bytecode/decoder.h"

namespace reglaze::d3d8 {
namespace {

// Returns the tokens of a valid function, and adds the values of its `def` instructions to `constants`.
std::vector<DWORD> read_function(const DWORD* function, std::vector<PresetConstant>& constants) {
    const auto tokens = shader::find_tokens(reinterpret_cast<const uint32_t*>(function));
    const shader::Decoded decoded = shader::decode(tokens, shader::Dialect::D3D8);
    for (const shader::Instruction& instruction : decoded.shader.instructions) {
        if (instruction.op != shader::Op::Def) continue;
        constants.push_back(
            {instruction.destination.reg.index, std::bit_cast<std::array<float, 4>>(instruction.literal)});
    }
    return {tokens.begin(), tokens.end()};
}

}  // namespace

HRESULT VertexShader::create(d3d9::Device& device, const DWORD* declaration, const DWORD* function) {
    auto parsed = parse_declaration(declaration, function ? Consumer::Shader : Consumer::FixedFunction);
    if (!parsed) return D3DERR_INVALIDCALL;
    declaration_tokens_ = std::move(parsed->tokens);
    constants_ = std::move(parsed->constants);
    if (function) {
        const HRESULT result = function_.take([&](auto out) { return device.CreateVertexShader(function, out); });
        if (FAILED(result)) return result;
        function_tokens_ = read_function(function, constants_);
    }
    const HRESULT result =
        declaration_.take([&](auto out) { return device.CreateVertexDeclaration(parsed->elements.data(), out); });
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
    const HRESULT result = function_.take([&](auto out) { return device.CreatePixelShader(function, out); });
    if (SUCCEEDED(result)) function_tokens_ = read_function(function, constants_);
    return result;
}

void PixelShader::bind(d3d9::Device& device) const {
    device.SetPixelShader(function_.get());
    for (const auto& [index, value] : constants_) device.SetPixelShaderConstantF(index, value.data(), 1);
}

}  // namespace reglaze::d3d8
