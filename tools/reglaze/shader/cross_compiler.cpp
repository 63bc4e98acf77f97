#include "tools/reglaze/shader/cross_compiler.h"

#include <glslang/Public/ResourceLimits.h>
#include <glslang/Public/ShaderLang.h>
#include <glslang/SPIRV/GlslangToSpv.h>
#include <spirv-tools/libspirv.h>
#include <spirv_cross/spirv_cross_c.h>

#include <memory>
#include <stdexcept>

namespace reglaze::cli {
namespace {

struct GlslangProcess {
    GlslangProcess() { glslang::InitializeProcess(); }
    GlslangProcess(const GlslangProcess&) = delete;
    GlslangProcess& operator=(const GlslangProcess&) = delete;
    ~GlslangProcess() { glslang::FinalizeProcess(); }
};

struct Setting {
    Language language;
    spvc_compiler_option option;
    unsigned value;
};

constexpr Setting settings[] = {
    {Language::Essl, SPVC_COMPILER_OPTION_GLSL_ES, true},
    {Language::Essl, SPVC_COMPILER_OPTION_GLSL_VERSION, 320},
    {Language::Essl, SPVC_COMPILER_OPTION_GLSL_ES_DEFAULT_FLOAT_PRECISION_HIGHP, true},
    {Language::Essl, SPVC_COMPILER_OPTION_FIXUP_DEPTH_CONVENTION, true},
    {Language::Msl, SPVC_COMPILER_OPTION_MSL_VERSION, SPVC_MAKE_MSL_VERSION(2, 1, 0)},
    {Language::Msl, SPVC_COMPILER_OPTION_MSL_ENABLE_DECORATION_BINDING, true},
    {Language::Hlsl, SPVC_COMPILER_OPTION_HLSL_SHADER_MODEL, 50},
    {Language::Hlsl, SPVC_COMPILER_OPTION_HLSL_POINT_SIZE_COMPAT, true},
};

constexpr spvc_backend backend_of(Language language) {
    return language == Language::Essl  ? SPVC_BACKEND_GLSL
           : language == Language::Msl ? SPVC_BACKEND_MSL
                                       : SPVC_BACKEND_HLSL;
}

// SPIRV-Cross would silently turn an invalid module into invalid text.
void validate_spirv(std::span<const uint32_t> spirv) {
    const std::unique_ptr<spv_context_t, decltype(&spvContextDestroy)> context(spvContextCreate(SPV_ENV_OPENGL_4_5),
                                                                               spvContextDestroy);
    spv_diagnostic diagnostic = nullptr;
    if (spvValidateBinary(context.get(), spirv.data(), spirv.size(), &diagnostic) == SPV_SUCCESS) return;
    const std::unique_ptr<spv_diagnostic_t, decltype(&spvDiagnosticDestroy)> owner(diagnostic, spvDiagnosticDestroy);
    throw std::runtime_error(std::string("glslang wrote invalid SPIR-V: ") + (diagnostic ? diagnostic->error : ""));
}

}  // namespace

std::vector<uint32_t> compile_to_spirv(const std::string& glsl, shader::Stage stage) {
    static const GlslangProcess process;
    const EShLanguage language = stage == shader::Stage::Vertex ? EShLangVertex : EShLangFragment;
    constexpr int glsl_version = 450;
    constexpr int dialect_version = 100;
    const char* const text = glsl.c_str();

    glslang::TShader unit(language);
    unit.setStrings(&text, 1);
    unit.setEnvInput(glslang::EShSourceGlsl, language, glslang::EShClientOpenGL, dialect_version);
    unit.setEnvClient(glslang::EShClientOpenGL, glslang::EShTargetOpenGL_450);
    unit.setEnvTarget(glslang::EShTargetSpv, glslang::EShTargetSpv_1_0);
    if (!unit.parse(GetDefaultResources(), glsl_version, false, EShMsgSpvRules)) {
        throw std::runtime_error(std::string("glslang refused the GLSL: ") + unit.getInfoLog());
    }
    glslang::TProgram program;
    program.addShader(&unit);
    if (!program.link(EShMsgSpvRules)) {
        throw std::runtime_error(std::string("glslang could not link the GLSL: ") + program.getInfoLog());
    }
    std::vector<uint32_t> spirv;
    glslang::GlslangToSpv(*program.getIntermediate(language), spirv);
    validate_spirv(spirv);
    return spirv;
}

std::string cross_compile(std::span<const uint32_t> spirv, Language language) {
    spvc_context context = nullptr;
    if (spvc_context_create(&context) != SPVC_SUCCESS) throw std::bad_alloc();
    // The context owns everything that is made from it.
    const std::unique_ptr<spvc_context_s, decltype(&spvc_context_destroy)> owner(context, spvc_context_destroy);
    const auto check = [&](spvc_result result) {
        if (result == SPVC_SUCCESS) return;
        throw std::runtime_error(std::string("SPIRV-Cross failed: ") + spvc_context_get_last_error_string(context));
    };

    spvc_parsed_ir module = nullptr;
    spvc_compiler compiler = nullptr;
    spvc_compiler_options options = nullptr;
    check(spvc_context_parse_spirv(context, spirv.data(), spirv.size(), &module));
    check(spvc_context_create_compiler(context, backend_of(language), module, SPVC_CAPTURE_MODE_TAKE_OWNERSHIP,
                                       &compiler));
    check(spvc_compiler_create_compiler_options(compiler, &options));
    // This undoes the negation with which the device draws in Direct3D's row order.
    check(spvc_compiler_options_set_bool(options, SPVC_COMPILER_OPTION_FLIP_VERTEX_Y, SPVC_TRUE));
    for (const Setting& setting : settings) {
        if (setting.language == language) check(spvc_compiler_options_set_uint(options, setting.option, setting.value));
    }
    check(spvc_compiler_install_compiler_options(compiler, options));
    const char* text = nullptr;
    check(spvc_compiler_compile(compiler, &text));
    return text;
}

}  // namespace reglaze::cli
