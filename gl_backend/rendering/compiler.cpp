#include "gl_backend/rendering/compiler.h"

#include "gl_backend/driver/context.h"
#include "gl_backend/host/log.h"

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

ProgramName create_separable() {
    ProgramName name(glCreateProgram());
    glProgramParameteri(*name, GL_PROGRAM_SEPARABLE, GL_TRUE);
    return name;
}

bool linked(GLuint name) {
    GLint status = GL_FALSE;
    glGetProgramiv(name, GL_LINK_STATUS, &status);
    return status == GL_TRUE;
}

}  // namespace

Compiler::Compiler(const std::string& cache_folder) {
    GLint formats = 0;
    glGetIntegerv(GL_NUM_PROGRAM_BINARY_FORMATS, &formats);
    if (formats == 0 || cache_folder.empty()) return;
    const DriverInfo& driver = *driver_info();
    disk_.emplace(cache_folder,
                  fmt::format("{} {} {} {}", driver.vendor, driver.renderer, driver.version, sizeof(void*)));
}

ProgramName Compiler::load(const Program& program) {
    const std::optional<DiskCache::Binary> binary = disk_ ? disk_->find(program.source) : std::nullopt;
    if (!binary) return {};
    ProgramName name = create_separable();
    glProgramBinary(*name, binary->format, binary->bytes.data(), static_cast<GLsizei>(binary->bytes.size()));
    return linked(*name) ? std::move(name) : ProgramName();
}

void Compiler::store(const Program& program, GLuint name) {
    GLint size = 0;
    glGetProgramiv(name, GL_PROGRAM_BINARY_LENGTH, &size);
    if (size <= 0) return;
    DiskCache::Binary binary{.bytes = std::vector<char>(size)};
    glGetProgramBinary(name, size, nullptr, &binary.format, binary.bytes.data());
    disk_->store(program.source, binary);
}

void Compiler::start(Program& program) {
    Compiled& compiled = programs_[&program];
    compiled.name = load(program);
    if (compiled.name) {
        program.source = std::string();
        return;
    }
    compiled.unchecked =
        ShaderName(glCreateShader(program.stage == Stage::Vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER));
    const char* text = program.source.c_str();
    glShaderSource(*compiled.unchecked, 1, &text, nullptr);
    glCompileShader(*compiled.unchecked);
    compiled.name = create_separable();
    if (disk_) glProgramParameteri(*compiled.name, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
    glAttachShader(*compiled.name, *compiled.unchecked);
    glLinkProgram(*compiled.name);
}

GLuint Compiler::finish(Program& program) {
    if (!programs_.contains(&program)) start(program);
    Compiled& compiled = programs_[&program];
    if (!compiled.unchecked) return *compiled.name;
    const ShaderName shader = std::move(compiled.unchecked);
    if (linked(*compiled.name)) {
        glDetachShader(*compiled.name, *shader);
        if (disk_) store(program, *compiled.name);
    } else {
        log::error("The driver refused a shader, so draws with it are skipped:\n{}{}\n{}",
                   info_log(glGetShaderInfoLog, *shader), info_log(glGetProgramInfoLog, *compiled.name),
                   program.source);
        compiled.name = {};
    }
    program.source = std::string();
    return *compiled.name;
}

GLuint Compiler::pipeline(Program* vertex, Program* pixel) {
    if (!vertex || !pixel) return 0;
    const auto [entry, is_new] = pipelines_.try_emplace({vertex, pixel});
    PipelineName& pipeline = entry->second;
    if (!is_new) return *pipeline;
    const GLuint vertex_name = finish(*vertex), pixel_name = finish(*pixel);
    if (!vertex_name || !pixel_name) return 0;
    pipeline = PipelineName::create(glCreateProgramPipelines);
    glUseProgramStages(*pipeline, GL_VERTEX_SHADER_BIT, vertex_name);
    glUseProgramStages(*pipeline, GL_FRAGMENT_SHADER_BIT, pixel_name);
    return *pipeline;
}

bool Compiler::forget(const Program& program, GLuint pipeline) {
    bool among = false;
    std::erase_if(pipelines_, [&](const auto& entry) {
        const bool uses_it = entry.first.vertex == &program || entry.first.pixel == &program;
        among |= uses_it && *entry.second == pipeline;
        return uses_it;
    });
    programs_.erase(&program);
    return among;
}

}  // namespace reglaze::gl
