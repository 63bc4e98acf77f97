// Compares the time from a 100-instruction shader's tokens to its GLSL with the time that the driver takes to compile
// that GLSL and draw with it once.
#include <fmt/core.h>
#include <glad/gl.h>

#include <algorithm>
#include <chrono>
#include <random>
#include <stdexcept>
#include <vector>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/driver_info.h"
#include "shader_translate/assembly/assembler.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/translate.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::bench {
namespace {

using shader::Stage;

// Builds a shader of 100 instructions, most of them in twelve lights of eight each. `salt` keeps the driver from
// finding it in a cache.
std::vector<uint32_t> lighting_shader(Stage stage, float salt) {
    const bool vertex = stage == Stage::Vertex;
    std::string text = fmt::format("{}\ndef c0, {}, 0, 0, 1\n", vertex ? "vs_3_0" : "ps_3_0", salt);
    text += vertex ? "dcl_position v0 \n dcl_position o0 \n dcl_texcoord o1" : "dcl_texcoord v0";
    text += "\n nrm r1.xyz, v0 \n mov r0, c0";
    for (unsigned light = 0; light < 12; ++light) {
        text += fmt::format(R"(
            add r2.xyz, c{0}, -v0
            dp3 r2.w, r2, r2
            rsq r3.x, r2.w
            mul r2.xyz, r2, r3.x
            dp3_sat r3.y, r1, r2
            pow r3.z, r3.y, c{0}.w
            mad r3.y, r3.y, r3.x, r3.z
            mad r0, c{1}, r3.y, r0)",
                            1 + 2 * light, 2 + 2 * light);
    }
    text += vertex ? "\n mov o0, v0 \n mov o1, r0" : "\n max r0, r0, c0 \n mov oC0, r0";
    return shader::assemble(text).shader.tokens;
}

// Does everything that a device does with a new shader before the driver sees it.
std::string to_glsl(const std::vector<uint32_t>& tokens) {
    const shader::Decoded decoded = shader::decode(tokens);
    if (decoded.error || !validate(decoded.shader, shader::Strictness::Device).empty()) {
        throw std::runtime_error("the benchmark's shader is not valid");
    }
    const auto generate = [&](const auto& key) {
        // A device translates twice, first to learn what the shader reads and then to make the program.
        translate(decoded.shader, key);
        return translate(decoded.shader, key).text;
    };
    return decoded.shader.profile.is_vertex() ? generate(shader::VertexKey{}) : generate(shader::PixelKey{});
}

// Creates a small target and a triangle that covers it. The objects last as long as the context.
void prepare_drawing() {
    constexpr GLsizei edge = 16;
    constexpr float corners[] = {-1, -1, 3, -1, -1, 3};
    GLuint color = 0, framebuffer = 0, layout = 0, pipeline = 0, buffers[2] = {};
    glCreateRenderbuffers(1, &color);
    glNamedRenderbufferStorage(color, GL_RGBA8, edge, edge);
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferRenderbuffer(framebuffer, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, color);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, edge, edge);

    glCreateBuffers(2, buffers);
    glNamedBufferStorage(buffers[0], sizeof corners, corners, 0);
    glNamedBufferStorage(buffers[1], shader::max_block_bytes, std::vector<char>(shader::max_block_bytes).data(), 0);
    for (const shader::Block block : {shader::Block::VertexObject, shader::Block::PixelConstants}) {
        glBindBufferBase(GL_UNIFORM_BUFFER, binding_of(block), buffers[1]);
    }
    glCreateVertexArrays(1, &layout);
    glBindVertexArray(layout);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);
    glCreateProgramPipelines(1, &pipeline);
    glBindProgramPipeline(pipeline);
}

void use_program(Stage stage, const std::string& glsl) {
    const bool vertex = stage == Stage::Vertex;
    const char* const text = glsl.c_str();
    GLint pipeline = 0;
    glGetIntegerv(GL_PROGRAM_PIPELINE_BINDING, &pipeline);
    glUseProgramStages(pipeline, vertex ? GL_VERTEX_SHADER_BIT : GL_FRAGMENT_SHADER_BIT,
                       glCreateShaderProgramv(vertex ? GL_VERTEX_SHADER : GL_FRAGMENT_SHADER, 1, &text));
}

void draw() {
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glFinish();
    if (glGetError() != GL_NO_ERROR) throw std::runtime_error("the driver reported an error");
}

template <class Work>
double milliseconds(Work&& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
}

double median(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

// The other stage keeps a program that has been drawn with already.
void measure(Stage stage, std::random_device& random) {
    constexpr unsigned rounds = 15;
    std::vector<double> translating, driver;
    for (unsigned round = 0; round < rounds; ++round) {
        const std::vector<uint32_t> tokens = lighting_shader(stage, std::uniform_real_distribution<float>()(random));
        std::string glsl;
        translating.push_back(milliseconds([&] { glsl = to_glsl(tokens); }));
        driver.push_back(milliseconds([&] {
            use_program(stage, glsl);
            draw();
        }));
    }
    fmt::print("{:<8}{:>14.3f}{:>20.1f}{:>8.2f}%\n", stage == Stage::Vertex ? "vs_3_0" : "ps_3_0", median(translating),
               median(driver), 100 * median(translating) / median(driver));
}

void run() {
    const std::unique_ptr<gl::Context> context =
        gl::driver_info() ? gl::create_platform_context(nullptr, false) : nullptr;
    // Reglaze loads only the functions that it calls itself.
    if (!context || !context->attach() || !gladLoadGL(gl::find_gl_function) || !GLAD_GL_VERSION_4_5)
        throw std::runtime_error("OpenGL 4.5 is not available");
    prepare_drawing();
    for (const Stage stage : {Stage::Vertex, Stage::Pixel}) use_program(stage, to_glsl(lighting_shader(stage, 0)));
    draw();

    std::random_device random;
    fmt::print("{}\n{:<8}{:>14}{:>20}{:>9}\n", gl::driver_info()->renderer, "", "to GLSL, ms", "compile + draw, ms",
               "share");
    for (const Stage stage : {Stage::Vertex, Stage::Pixel}) measure(stage, random);
    context->detach();
}

}  // namespace
}  // namespace reglaze::bench

int main() try {
    reglaze::bench::run();
    return 0;
} catch (const std::exception& failure) {
    fmt::print(stderr, "reglaze_shader_bench: {}\n", failure.what());
    return 1;
}
