#include "d3d9/shaders/shader_objects.h"

#include <cstring>

#include "d3d9/settings/settings.h"
#include "d3d9/shaders/shader_dump.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/program_cache.h"
#include "gl_backend/recording/recorder.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::d3d9 {
namespace {

std::optional<shader::Diagnostic> find_error(const DeviceCore& core, const shader::Shader& code, bool vertex,
                                             unsigned vertex_constants) {
    const auto refusal = [&](std::string_view why) {
        return shader::Diagnostic{.message = fmt::format("{} {}", name_of(code.profile), why)};
    };
    const bool software = vertex && vertex_constants > shader::hardware_vertex_constants;
    if (code.profile.is_vertex() != vertex) return refusal("is for the other stage");
    if (code.profile.is_software() && !(vertex ? software : core.creation.DeviceType == D3DDEVTYPE_REF))
        return refusal(vertex ? "needs software vertex processing" : "needs a reference device");
    if (code.profile.model() > (core.rules.has_d3d8_shaders ? 1 : software ? 3 : settings().shader_model))
        return refusal("is above the device's shader model");
    const std::vector<shader::Diagnostic> errors = validate(code, shader::Strictness::Device, vertex_constants);
    return errors.empty() ? std::nullopt : std::optional(errors.front());
}

}  // namespace

ShaderObject::ShaderObject(DeviceCore& core, const shader::Shader& code)
    : Object(core),
      code_{code.tokens, code.dialect},
      version_(code.profile.version),
      uses_(code.profile.is_vertex() ? translate(code, shader::VertexKey{}).uses
                                     : translate(code, shader::PixelKey{}).uses),
      needs_software_(code.profile.is_software()) {
    for (const shader::ConstantRun& run : uses_.constants)
        needs_software_ |= unsigned{run.first} + run.count > shader::hardware_vertex_constants;
    for (const shader::Instruction& instruction : code.instructions)
        needs_software_ |=
            instruction.op == shader::Op::Def && instruction.destination.reg.index >= shader::hardware_vertex_constants;
    if (!settings().dump_shaders.empty()) dump_shader(code, settings().dump_shaders);
    core.recorder.programs().add(code_);
}

ShaderObject::~ShaderObject() { core().recorder.programs().forget(code_); }

HRESULT ShaderObject::get_function(void* tokens, UINT* size) const noexcept {
    if (!size) return D3DERR_INVALIDCALL;
    const auto bytes = static_cast<UINT>(code_.tokens.size() * sizeof(DWORD));
    if (!tokens) return return_value(size, bytes);
    if (*size < bytes) return D3DERR_INVALIDCALL;
    std::memcpy(tokens, code_.tokens.data(), bytes);
    return D3D_OK;
}

std::unique_ptr<shader::Shader> accept_shader(const DeviceCore& core, const DWORD* tokens, bool vertex,
                                              unsigned vertex_constants) {
    const shader::Dialect dialect = core.rules.has_d3d8_shaders ? shader::Dialect::D3D8 : shader::Dialect::D3D9;
    shader::Decoded decoded = decode(shader::find_tokens(reinterpret_cast<const uint32_t*>(tokens)), dialect);
    if (!decoded.error) decoded.error = find_error(core, decoded.shader, vertex, vertex_constants);
    if (!decoded.error) return std::make_unique<shader::Shader>(std::move(decoded.shader));
    log::error("Create{}Shader: {}", vertex ? "Vertex" : "Pixel", to_string(*decoded.error));
    return nullptr;
}

}  // namespace reglaze::d3d9
