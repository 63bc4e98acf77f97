// Drivers that offer less than Reglaze would like.
#include <algorithm>
#include <cstdlib>
#include <initializer_list>

#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

EGLContext create_only_legacy_context(EGLDisplay display, EGLConfig config, EGLContext shared,
                                      const EGLint* attributes) {
    return attributes ? EGL_NO_CONTEXT : Hook<create_only_legacy_context>::next(display, config, shared, attributes);
}

const GLubyte* get_string_of_2_1(GLenum name) {
    return name == GL_VERSION ? reinterpret_cast<const GLubyte*>("2.1 Simulated") : Hook<get_string_of_2_1>::next(name);
}

const Hook<create_only_legacy_context> legacy_context("opengl_2_1", "eglCreateContext");
const Hook<get_string_of_2_1> version_2_1("opengl_2_1", "glGetString");

// Mesa itself then reports the version, and refuses later GLSL.
const bool version_is_set = [] {
    const auto set = [](const char* opengl, const char* glsl) {
        return setenv("MESA_GL_VERSION_OVERRIDE", opengl, 1) == 0 && setenv("MESA_GLSL_VERSION_OVERRIDE", glsl, 1) == 0;
    };
    if (has_trait("opengl_3_3")) return set("3.3", "330");
    if (has_trait("macos")) return set("4.1FC", "410");
    return has_trait("wow64") && set("4.3", "430");
}();

bool is_listed(std::string_view extension) {
    const auto is_among = [&](std::initializer_list<std::string_view> names) {
        return std::ranges::count(names, extension) > 0;
    };
    if (has_trait("wow64")) return extension != "GL_ARB_buffer_storage";
    if (is_among({"GL_EXT_texture_compression_s3tc", "GL_EXT_texture_filter_anisotropic"})) return true;
    return has_trait("macos") &&
           is_among({"GL_EXT_texture_sRGB_decode", "GL_ARB_texture_storage", "GL_NV_texture_barrier",
                     "GL_ARB_separate_shader_objects", "GL_EXT_texture_mirror_clamp"});
}

const GLubyte* get_extension(GLenum name, GLuint index) {
    const GLubyte* text = Hook<get_extension>::next(name, index);
    return is_listed(reinterpret_cast<const char*>(text)) ? text : reinterpret_cast<const GLubyte*>("GL_hidden");
}

const Hook<get_extension> extensions[] = {
    {"opengl_3_3", "glGetStringi"}, {"macos", "glGetStringi"}, {"wow64", "glGetStringi"}};

// In such a context Mesa refuses wide lines too.
EGLContext create_only_forward_compatible_context(EGLDisplay display, EGLConfig config, EGLContext shared,
                                                  const EGLint* attributes) {
    for (const EGLint* pair = attributes; pair && *pair != EGL_NONE; pair += 2)
        if (pair[0] == EGL_CONTEXT_FLAGS_KHR && (pair[1] & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR))
            return Hook<create_only_forward_compatible_context>::next(display, config, shared, attributes);
    return EGL_NO_CONTEXT;
}

void get_integer_of_macos(GLenum name, GLint* value) {
    Hook<get_integer_of_macos>::next(name, value);
    if (name == GL_NUM_PROGRAM_BINARY_FORMATS) *value = 0;
}

const Hook<create_only_forward_compatible_context> forward_compatible("macos", "eglCreateContext");
const Hook<get_integer_of_macos> no_binaries("macos", "glGetIntegerv");

// In WoW64 mode a 64-bit address is cut to 32 bits.
void* map_to_bad_pointer(GLenum, GLintptr, GLsizeiptr, GLbitfield) {
    return reinterpret_cast<void*>(uintptr_t{0x1000});
}

const Hook<map_to_bad_pointer> bad_pointer("truncated_mappings", "glMapBufferRange");

}  // namespace

}  // namespace reglaze::simulation
