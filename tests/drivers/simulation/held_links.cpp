// A driver whose background links take as long as a test wants, be they its own or those of a second context.
#include "tests/drivers/simulation/held_links.h"

#include <chrono>
#include <map>
#include <mutex>
#include <set>
#include <thread>

#include "tests/drivers/simulation/hooks.h"

namespace reglaze::simulation {
namespace {

Links links;
std::mutex mutex;  // It guards the rest.
std::set<EGLContext> second_contexts;
std::set<GLuint> new_programs, linking;
std::map<GLuint, std::map<GLbitfield, GLuint>> pipelines;
GLuint bound_program = 0, bound_pipeline = 0;
bool was_held = false;

Links* get_links() { return &links; }

EGLContext create_context(EGLDisplay display, EGLConfig config, EGLContext shared, const EGLint* attributes) {
    EGLContext context = Hook<create_context>::next(display, config, shared, attributes);
    const std::scoped_lock lock(mutex);
    second_contexts.erase(context);
    if (shared != EGL_NO_CONTEXT) second_contexts.insert(context);
    return context;
}

bool on_second_context() {
    const std::scoped_lock lock(mutex);
    return second_contexts.contains(reinterpret_cast<EGLContext (*)()>(system_function("eglGetCurrentContext"))());
}

GLuint create_program() {
    const GLuint program = Hook<create_program>::next();
    const std::scoped_lock lock(mutex);
    was_held |= links.held;
    new_programs.erase(program);
    if (was_held) new_programs.insert(program);
    return program;
}

void link_program(GLuint program) {
    ++links.started;
    if (on_second_context()) {
        ++links.on_second_context;
        // A render thread that waits for this link would otherwise hang the test.
        const auto limit = std::chrono::steady_clock::now() + std::chrono::minutes(3);
        while (links.held && std::chrono::steady_clock::now() < limit)
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        if (links.held.exchange(false)) ++links.waits;
    }
    Hook<link_program>::next(program);
    const std::scoped_lock lock(mutex);
    linking.insert(program);
}

// Any other question about a program waits for its link.
void get_program(GLuint program, GLenum name, GLint* value) {
    Hook<get_program>::next(program, name, value);
    const std::scoped_lock lock(mutex);
    if (name == GL_COMPLETION_STATUS_KHR) {
        if (links.held && linking.contains(program)) *value = GL_FALSE;
    } else if (linking.erase(program)) {
        if (links.held) ++links.waits;
        ++links.finished;
    }
}

void load_binary(GLuint program, GLenum format, const void* binary, GLsizei size) {
    Hook<load_binary>::next(program, format, binary, size);
    ++links.loaded;
}

void note_programs_in_use() {
    bool old = bound_program && !new_programs.contains(bound_program);
    if (!bound_program)
        for (const auto& [stage, program] : pipelines[bound_pipeline]) old |= !new_programs.contains(program);
    links.old_program_in_use = old;
}

void use_program(GLuint program) {
    Hook<use_program>::next(program);
    const std::scoped_lock lock(mutex);
    bound_program = program;
    note_programs_in_use();
}

void bind_pipeline(GLuint pipeline) {
    Hook<bind_pipeline>::next(pipeline);
    const std::scoped_lock lock(mutex);
    bound_pipeline = pipeline;
    note_programs_in_use();
}

void use_stages(GLuint pipeline, GLbitfield stages, GLuint program) {
    Hook<use_stages>::next(pipeline, stages, program);
    const std::scoped_lock lock(mutex);
    pipelines[pipeline][stages] = program;
}

constexpr std::string_view trait = "held_links";
const Hook<get_links> links_hook(trait, links_function);
const Hook<create_context> context_hook(trait, "eglCreateContext");
const Hook<create_program> create_hook(trait, "glCreateProgram");
const Hook<link_program> link_hook(trait, "glLinkProgram");
const Hook<get_program> query_hook(trait, "glGetProgramiv");
const Hook<load_binary> binary_hook(trait, "glProgramBinary");
const Hook<use_program> use_hook(trait, "glUseProgram");
const Hook<bind_pipeline> pipeline_hook(trait, "glBindProgramPipeline");
const Hook<use_stages> stages_hook(trait, "glUseProgramStages");

}  // namespace

}  // namespace reglaze::simulation
