#include "gl_backend/driver/functions.h"

#include <glad/gl.h>

#include <atomic>
#include <string>
#include <type_traits>

#include "gl_backend/driver/context.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr int first_checked_calls = 64;
// This is enough to cover a few frames.
constexpr int calls_checked_after_an_error = 20'000;
constexpr int most_logged_errors = 16;

std::atomic<bool> checks_all = false;
std::atomic<int> logged_errors = 0;

const char* name_of_error(GLenum error) {
    switch (error) {
    case GL_INVALID_ENUM: return "GL_INVALID_ENUM";
    case GL_INVALID_VALUE: return "GL_INVALID_VALUE";
    case GL_INVALID_OPERATION: return "GL_INVALID_OPERATION";
    case GL_INVALID_FRAMEBUFFER_OPERATION: return "GL_INVALID_FRAMEBUFFER_OPERATION";
    default: return "an unknown error";
    }
}

// Returns whether an error was logged.
bool log_pending_error(const char* call) {
    const GLenum error = glGetError();
    // A lost context is reported once, where the frame ends.
    if (error == GL_NO_ERROR || error == GL_CONTEXT_LOST) return false;
    if (error == GL_OUT_OF_MEMORY) {
        log::unsupported("The driver has run out of memory; parts of the picture may be missing");
        return false;
    }
    if (!checks_all && logged_errors >= most_logged_errors) return false;
    log::error("GL error: {} in {}", name_of_error(error), call);
    if (++logged_errors == most_logged_errors && !checks_all)
        log::error("Further GL errors are not logged unless REGLAZE_GL_DEBUG is 1");
    return true;
}

struct Loaded {
    const char* name = nullptr;
    FunctionAddress address = nullptr;
    std::atomic<int> calls_to_check = 0;
};

class CheckedCall {
public:
    explicit CheckedCall(Loaded& function) : name_(function.name) {
        if (!checks_all) --function.calls_to_check;
        check_unchecked_calls();
    }
    CheckedCall(const CheckedCall&) = delete;
    CheckedCall& operator=(const CheckedCall&) = delete;
    ~CheckedCall() { log_pending_error(name_); }

private:
    const char* name_;
};

// glad's pointer to each function leads here, and from here to the driver.
template <auto& pointer, class Pointer = std::remove_reference_t<decltype(pointer)>>
struct Wrapper;

template <auto& pointer, class Result, class... Arguments>
struct Wrapper<pointer, Result(GLAD_API_PTR*)(Arguments...)> {
    static inline Loaded loaded;

    static Result GLAD_API_PTR call(Arguments... arguments) {
        if (loaded.calls_to_check.load(std::memory_order_relaxed) > 0) [[unlikely]]
            return call_checked(arguments...);
        return reinterpret_cast<decltype(&call)>(loaded.address)(arguments...);
    }

    [[gnu::noinline]] static Result call_checked(Arguments... arguments) {
        const CheckedCall checked(loaded);
        return reinterpret_cast<decltype(&call)>(loaded.address)(arguments...);
    }

    static void install(bool present) { pointer = present ? call : nullptr; }
};

struct Function {
    const char* name;
    Loaded* loaded;
    void (*install)(bool present);
    Feature feature = Feature::Count;   // Count stands for OpenGL 3.3 itself.
    const char* extension_suffix = "";  // An extension that provides the feature may add this to the name.
};

// Only a macro can turn a name into text.
#define FUNCTION(name, ...) \
    { #name, &Wrapper < name> ::loaded, Wrapper < name> ::install __VA_OPT__(, ) __VA_ARGS__ }

using enum Feature;

// clang-format off
constexpr Function functions[] = {
    FUNCTION(glActiveTexture), FUNCTION(glAttachShader), FUNCTION(glBeginQuery), FUNCTION(glBeginTransformFeedback),
    FUNCTION(glBindBuffer), FUNCTION(glBindBufferBase), FUNCTION(glBindBufferRange), FUNCTION(glBindFramebuffer),
    FUNCTION(glBindSampler), FUNCTION(glBindTexture), FUNCTION(glBindVertexArray), FUNCTION(glBlendColor),
    FUNCTION(glBlendEquationSeparate), FUNCTION(glBlendFuncSeparate), FUNCTION(glBlitFramebuffer),
    FUNCTION(glBufferData), FUNCTION(glBufferSubData), FUNCTION(glCheckFramebufferStatus), FUNCTION(glClearBufferfi),
    FUNCTION(glClearBufferfv), FUNCTION(glClearBufferiv), FUNCTION(glClientWaitSync), FUNCTION(glColorMaski),
    FUNCTION(glCompileShader), FUNCTION(glCompressedTexImage2D), FUNCTION(glCompressedTexSubImage2D),
    FUNCTION(glCopyBufferSubData), FUNCTION(glCreateProgram), FUNCTION(glCreateShader), FUNCTION(glCullFace),
    FUNCTION(glDeleteBuffers), FUNCTION(glDeleteFramebuffers), FUNCTION(glDeleteProgram), FUNCTION(glDeleteQueries),
    FUNCTION(glDeleteSamplers), FUNCTION(glDeleteShader), FUNCTION(glDeleteSync), FUNCTION(glDeleteTextures),
    FUNCTION(glDeleteVertexArrays), FUNCTION(glDepthFunc), FUNCTION(glDepthMask), FUNCTION(glDepthRange),
    FUNCTION(glDetachShader), FUNCTION(glDisable), FUNCTION(glDisableVertexAttribArray), FUNCTION(glDrawArrays),
    FUNCTION(glDrawArraysInstanced), FUNCTION(glDrawBuffers), FUNCTION(glDrawElementsInstancedBaseVertex),
    FUNCTION(glEnable), FUNCTION(glEnableVertexAttribArray), FUNCTION(glEndQuery), FUNCTION(glEndTransformFeedback),
    FUNCTION(glFenceSync), FUNCTION(glFinish), FUNCTION(glFlush), FUNCTION(glFramebufferTexture),
    FUNCTION(glFramebufferTexture2D), FUNCTION(glFramebufferTextureLayer), FUNCTION(glFrontFace),
    FUNCTION(glGenBuffers), FUNCTION(glGenFramebuffers), FUNCTION(glGenQueries), FUNCTION(glGenSamplers),
    FUNCTION(glGenTextures), FUNCTION(glGenVertexArrays), FUNCTION(glGenerateMipmap), FUNCTION(glGetBufferSubData),
    FUNCTION(glGetCompressedTexImage), FUNCTION(glGetFloatv), FUNCTION(glGetIntegerv), FUNCTION(glGetProgramInfoLog),
    FUNCTION(glGetProgramiv), FUNCTION(glGetQueryObjectui64v), FUNCTION(glGetQueryObjectuiv),
    FUNCTION(glGetShaderInfoLog), FUNCTION(glGetString), FUNCTION(glGetStringi), FUNCTION(glGetTexImage),
    FUNCTION(glGetUniformBlockIndex), FUNCTION(glGetUniformLocation), FUNCTION(glLineWidth), FUNCTION(glLinkProgram),
    FUNCTION(glMapBufferRange), FUNCTION(glPixelStorei), FUNCTION(glPointParameteri), FUNCTION(glPolygonMode),
    FUNCTION(glPolygonOffset), FUNCTION(glProvokingVertex), FUNCTION(glQueryCounter), FUNCTION(glReadBuffer),
    FUNCTION(glReadPixels), FUNCTION(glSampleMaski), FUNCTION(glSamplerParameterf), FUNCTION(glSamplerParameterfv),
    FUNCTION(glSamplerParameteri), FUNCTION(glScissor), FUNCTION(glShaderSource), FUNCTION(glStencilFuncSeparate),
    FUNCTION(glStencilMask), FUNCTION(glStencilOpSeparate), FUNCTION(glTexImage2D), FUNCTION(glTexImage2DMultisample),
    FUNCTION(glTexImage3D), FUNCTION(glTexParameteri), FUNCTION(glTexParameteriv), FUNCTION(glTexSubImage2D),
    FUNCTION(glTexSubImage3D), FUNCTION(glTransformFeedbackVaryings), FUNCTION(glUniform1i),
    FUNCTION(glUniform4iv),
    FUNCTION(glUniformBlockBinding), FUNCTION(glUseProgram), FUNCTION(glVertexAttrib4f),
    FUNCTION(glVertexAttribDivisor), FUNCTION(glVertexAttribPointer), FUNCTION(glViewport),

    FUNCTION(glBufferStorage,           BufferStorage),
    FUNCTION(glClearTexImage,           ClearTexture),
    FUNCTION(glClipControl,             ClipControl),
    FUNCTION(glCopyImageSubData,        CopyImage),
    FUNCTION(glDebugMessageCallback,    DebugOutput),
    FUNCTION(glDepthBoundsEXT,          DepthBounds),
    FUNCTION(glBlendFuncSeparatei,      DrawBuffersBlend, "ARB"),
    FUNCTION(glFramebufferParameteri,   FramebufferNoAttachments),
    FUNCTION(glInvalidateBufferData,    InvalidateData),
    FUNCTION(glBindBuffersRange,        MultiBind),
    FUNCTION(glBindTextures,            MultiBind),
    FUNCTION(glGetProgramBinary,        ProgramBinary),
    FUNCTION(glProgramBinary,           ProgramBinary),
    FUNCTION(glProgramParameteri,       ProgramBinary),
    FUNCTION(glGetGraphicsResetStatus,  Robustness, "ARB"),
    FUNCTION(glBindProgramPipeline,     SeparablePrograms),
    FUNCTION(glDeleteProgramPipelines,  SeparablePrograms),
    FUNCTION(glGenProgramPipelines,     SeparablePrograms),
    FUNCTION(glProgramParameteri,       SeparablePrograms),
    FUNCTION(glUseProgramStages,        SeparablePrograms),
    FUNCTION(glTextureBarrier,          TextureBarrier, "NV"),
    FUNCTION(glTexStorage2D,            TextureStorage),
    FUNCTION(glTexStorage3D,            TextureStorage),
    FUNCTION(glTexStorage2DMultisample, TextureStorageMultisample),
    FUNCTION(glTextureView,             TextureView),
    FUNCTION(glBindVertexBuffer,        VertexAttribBinding),
    FUNCTION(glVertexAttribBinding,     VertexAttribBinding),
    FUNCTION(glVertexAttribFormat,      VertexAttribBinding),
    FUNCTION(glVertexBindingDivisor,    VertexAttribBinding),
    FUNCTION(glViewportIndexedf,        ViewportArray),
};
// clang-format on

#undef FUNCTION

// Returns the name of a function that is missing, or null.
const char* load_group(Feature feature) {
    const char* missing = nullptr;
    for (const Function& function : functions) {
        if (function.feature != feature) continue;
        FunctionAddress address = find_gl_function(function.name);
        if (!address && *function.extension_suffix)
            address = find_gl_function((function.name + std::string(function.extension_suffix)).c_str());
        function.loaded->name = function.name;
        function.loaded->address = address;
        function.install(address != nullptr);
        if (!address) missing = function.name;
    }
    return missing;
}

void check_next_calls(int count) {
    for (const Function& function : functions) function.loaded->calls_to_check = count;
}

}  // namespace

const char* load_core_functions() {
    glGetError = reinterpret_cast<PFNGLGETERRORPROC>(find_gl_function("glGetError"));
    const char* missing = load_group(Feature::Count);
    return glGetError ? missing : "glGetError";
}

bool load_functions(Feature feature) { return !load_group(feature); }

// A function may belong to two features, and then either one keeps it.
void unload_functions_except(const EnumSet<Feature>& features) {
    for (const bool in_use : {false, true})
        for (const Function& function : functions)
            if (function.feature != Feature::Count && features.contains(function.feature) == in_use)
                function.install(in_use);
}

void check_first_calls(bool all) {
    checks_all = all;
    check_next_calls(first_checked_calls);
}

void check_unchecked_calls() {
    if (log_pending_error("a call that was not checked")) check_next_calls(calls_checked_after_an_error);
}

}  // namespace reglaze::gl
