// A driver that reports the least limits of OpenGL 3.3, and refuses what exceeds them.
#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

constexpr GLint block_bytes = 16384, blocks_in_a_stage = 12, block_bindings = 36, block_alignment = 256;
constexpr GLint vertex_outputs = 64, units_in_a_stage = 16, units = 48;

void get_least_integer(GLenum name, GLint* value) {
    static const std::map<GLenum, GLint> limits{
        {GL_MAX_UNIFORM_BLOCK_SIZE, block_bytes},
        {GL_MAX_VERTEX_UNIFORM_BLOCKS, blocks_in_a_stage},
        {GL_MAX_FRAGMENT_UNIFORM_BLOCKS, blocks_in_a_stage},
        {GL_MAX_UNIFORM_BUFFER_BINDINGS, block_bindings},
        {GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT, block_alignment},
        {GL_MAX_VERTEX_OUTPUT_COMPONENTS, vertex_outputs},
        {GL_MAX_TEXTURE_IMAGE_UNITS, units_in_a_stage},
        {GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, units_in_a_stage},
        {GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, units},
        {GL_SUBPIXEL_BITS, 4},
    };
    Hook<get_least_integer>::next(name, value);
    if (const auto limit = limits.find(name); limit != limits.end()) *value = limit->second;
}

// Returns one property of each of the program's resources of a kind.
std::vector<GLint> properties(GLuint program, GLenum kind, GLenum property) {
    GLint count = 0;
    call_system("glGetProgramInterfaceiv", program, kind, GL_ACTIVE_RESOURCES, &count);
    std::vector<GLint> values(count);
    for (GLint index = 0; index < count; ++index)
        call_system("glGetProgramResourceiv", program, kind, index, 1, &property, 1, nullptr, &values[index]);
    return values;
}

// Reglaze declares each varying as a vec4, on a line of its own.
GLint output_components(GLuint program) {
    GLuint shaders[2]{};
    GLsizei count = 0;
    call_system("glGetAttachedShaders", program, 2, &count, shaders);
    std::string source(1 << 20, '\0');
    if (count)
        call_system("glGetShaderSource", shaders[0], static_cast<GLsizei>(source.size()), nullptr, source.data());
    const auto mentions = [&](const char* name) { return source.find(name) != std::string::npos; };
    GLint components = 4 + mentions("gl_PointSize") + 6 * mentions("gl_ClipDistance");
    for (size_t at = 0; (at = source.find("out vec4 ", at)) != std::string::npos; ++at) components += 4;
    return components;
}

bool fits(GLuint program) {
    for (const GLint bytes : properties(program, GL_UNIFORM_BLOCK, GL_BUFFER_DATA_SIZE))
        if (bytes > block_bytes) return false;
    const std::vector<GLint> types = properties(program, GL_UNIFORM, GL_TYPE);
    for (const GLenum stage : {GL_REFERENCED_BY_VERTEX_SHADER, GL_REFERENCED_BY_FRAGMENT_SHADER}) {
        if (std::ranges::count(properties(program, GL_UNIFORM_BLOCK, stage), 1) > blocks_in_a_stage) return false;
        const std::vector<GLint> used = properties(program, GL_UNIFORM, stage);
        GLint samplers = 0;
        for (size_t index = 0; index < types.size(); ++index)
            samplers += used[index] && types[index] >= GL_SAMPLER_1D && types[index] <= GL_SAMPLER_2D_SHADOW;
        if (samplers > units_in_a_stage) return false;
    }
    return output_components(program) <= vertex_outputs;
}

void link_within_limits(GLuint program) {
    Hook<link_within_limits>::next(program);
    if (!fits(program)) raise_error();
}

void bind_range_within_limits(GLenum target, GLuint index, GLuint buffer, GLintptr offset, GLsizeiptr size) {
    if (index >= block_bindings || offset % block_alignment) return raise_error();
    Hook<bind_range_within_limits>::next(target, index, buffer, offset, size);
}

void activate_within_limits(GLenum unit) {
    if (unit >= GL_TEXTURE0 + units) return raise_error();
    Hook<activate_within_limits>::next(unit);
}

const Hook<get_least_integer> integers("least_limits", "glGetIntegerv");
const Hook<link_within_limits> link("least_limits", "glLinkProgram");
const Hook<bind_range_within_limits> ranges("least_limits", "glBindBufferRange");
const Hook<activate_within_limits> activation("least_limits", "glActiveTexture");

void get_one_sample(GLenum name, GLint* value) {
    Hook<get_one_sample>::next(name, value);
    if (name == GL_MAX_COLOR_TEXTURE_SAMPLES || name == GL_MAX_DEPTH_TEXTURE_SAMPLES) *value = 1;
}

template <bool immutable>
void allocate_few_samples(GLenum target, GLsizei samples, GLenum format, GLsizei width, GLsizei height,
                          GLboolean fixed) {
    if (has_trait("one_sample") || format == GL_RGBA16F) return raise_error();
    Hook<allocate_few_samples<immutable>>::next(target, samples, format, width, height, fixed);
}

const Hook<get_one_sample> one_sample("one_sample", "glGetIntegerv");
const Hook<allocate_few_samples<false>> images[] = {{"one_sample", "glTexImage2DMultisample"},
                                                    {"no_float_samples", "glTexImage2DMultisample"}};
const Hook<allocate_few_samples<true>> storage("no_float_samples", "glTexStorage2DMultisample");

}  // namespace
}  // namespace reglaze::simulation
