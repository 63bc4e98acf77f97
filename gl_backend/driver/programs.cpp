#include "gl_backend/driver/programs.h"

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/state_calls.h"
#include "gl_backend/host/bits.h"

namespace reglaze::gl {
namespace {

template <class GetLog>
std::string info_log(GetLog get, GLuint name) {
    std::string text(4096, '\0');
    GLsizei length = 0;
    get(name, static_cast<GLsizei>(text.size()), &length, text.data());
    text.resize(length);
    return text;
}

ProgramName create_program(bool separable) {
    ProgramName name(glCreateProgram());
    if (separable) glProgramParameteri(*name, GL_PROGRAM_SEPARABLE, GL_TRUE);
    return name;
}

bool is_linked(GLuint program) {
    GLint status = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &status);
    return status == GL_TRUE;
}

void assign_unit(GLuint program, const std::string& sampler, unsigned unit) {
    glUniform1i(glGetUniformLocation(program, sampler.c_str()), static_cast<GLint>(unit));
}

}  // namespace

ProgramLink::ProgramLink(const ProgramSources& sources) : program_(create_program(sources.separable())) {
    for (const auto& [type, source] :
         {std::pair{GL_VERTEX_SHADER, sources.vertex}, {GL_FRAGMENT_SHADER, sources.pixel}}) {
        if (source.empty()) continue;
        const GLuint shader = *shaders_.emplace_back(glCreateShader(type));
        const char* const text = source.data();
        const auto length = static_cast<GLint>(source.size());
        glShaderSource(shader, 1, &text, &length);
        glCompileShader(shader);
        glAttachShader(*program_, shader);
    }
    for (const std::string& name : sources.captured) captured_.push_back(name.c_str());
    if (!captured_.empty())
        glTransformFeedbackVaryings(*program_, static_cast<GLsizei>(captured_.size()), captured_.data(),
                                    GL_INTERLEAVED_ATTRIBS);
    if (sources.retrievable) glProgramParameteri(*program_, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    glLinkProgram(*program_);
}

bool ProgramLink::is_complete() const {
    GLint complete = GL_TRUE;
    glGetProgramiv(*program_, GL_COMPLETION_STATUS_KHR, &complete);
    return complete != GL_FALSE;
}

bool ProgramLink::succeeded() const { return is_linked(*program_); }

std::string ProgramLink::messages() const {
    std::string text;
    for (const ShaderName& shader : shaders_) text += info_log(glGetShaderInfoLog, *shader);
    return text + info_log(glGetProgramInfoLog, *program_);
}

ProgramName ProgramLink::release_program() {
    for (const ShaderName& shader : shaders_) glDetachShader(*program_, *shader);
    shaders_.clear();
    return std::move(program_);
}

bool driver_keeps_binaries() { return driver_info()->has(Feature::ProgramBinary); }

std::optional<ProgramBinary> binary_of(GLuint program) {
    GLint size = 0;
    glGetProgramiv(program, GL_PROGRAM_BINARY_LENGTH, &size);
    if (size <= 0) return std::nullopt;
    ProgramBinary binary{.bytes = std::vector<char>(size)};
    glGetProgramBinary(program, size, nullptr, &binary.format, binary.bytes.data());
    return binary;
}

ProgramName load_binary(const ProgramBinary& binary, bool separable) {
    ProgramName name = create_program(separable);
    glProgramBinary(*name, binary.format, binary.bytes.data(), static_cast<GLsizei>(binary.bytes.size()));
    return is_linked(*name) ? std::move(name) : ProgramName();
}

void assign_bindings(GLuint program, const shader::Interface& vertex, const shader::Interface& pixel) {
    glUseProgram(program);
    for (const unsigned index : SetBits(vertex.blocks | pixel.blocks)) {
        const auto block = static_cast<shader::Block>(index);
        const std::string name(shader::name_of(block));
        if (block == shader::Block::LargeVertexConstants)
            assign_unit(program, name, shader::large_constants_unit);
        else if (const GLuint found = glGetUniformBlockIndex(program, name.c_str()); found != GL_INVALID_INDEX)
            glUniformBlockBinding(program, found, shader::binding_of(block));
    }
    for (const unsigned index : SetBits(pixel.samplers))
        assign_unit(program, shader::linked_sampler_name(false, index), index);
    for (const unsigned index : SetBits(vertex.samplers))
        assign_unit(program, shader::linked_sampler_name(true, index), shader::pixel_samplers + index);
}

PipelineName create_pipeline(GLuint vertex, GLuint pixel) {
    auto name = PipelineName::create(glGenProgramPipelines);
    glUseProgramStages(*name, GL_VERTEX_SHADER_BIT, vertex);
    glUseProgramStages(*name, GL_FRAGMENT_SHADER_BIT, pixel);
    return name;
}

void update(ProgramBinding& current, const ProgramBinding& wanted, bool force) {
    // The pipeline could stay bound behind a linked program, but Mesa leaks one that is deleted there.
    if (wanted.program && assign_if_changed(current.pipeline, GLuint{0}, false)) glBindProgramPipeline(0);
    if (assign_if_changed(current.program, wanted.program, force || wanted.is_general)) glUseProgram(wanted.program);
    if (force) current.pipeline = 0;
    if (wanted.pipeline && assign_if_changed(current.pipeline, wanted.pipeline, false))
        glBindProgramPipeline(wanted.pipeline);
}

}  // namespace reglaze::gl
