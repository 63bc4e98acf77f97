#include "gl_backend/pipeline/renderer.h"

#include "gl_backend/log/log.h"
#include "gl_backend/pipeline/bits.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {
namespace {

void GLAD_API_PTR log_driver_message(GLenum, GLenum type, GLuint, GLenum, GLsizei, const GLchar* text, const void*) {
    if (type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR)
        log::error("GL error: {}", text);
    else
        log::debug("GL: {}", text);
}

void enable_debug_output() {
    glDebugMessageCallback(log_driver_message, nullptr);
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
}

void issue(const Draw& draw) {
    constexpr std::array<GLenum, 6> modes{GL_POINTS,    GL_LINES,          GL_LINE_STRIP,
                                          GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN};
    const GLenum mode = modes[static_cast<size_t>(draw.topology)];
    if (draw.index_type == IndexType::None) return glDrawArraysInstanced(mode, draw.first, draw.count, draw.instances);
    const GLenum type = draw.index_type == IndexType::Short ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
    const uintptr_t offset = uintptr_t{draw.first} * static_cast<unsigned>(draw.index_type);
    glDrawElementsInstancedBaseVertex(mode, draw.count, type, reinterpret_cast<const void*>(offset), draw.instances,
                                      draw.base_vertex);
}

}  // namespace

Renderer::Renderer(Context& context, const RecorderOptions& options)
    : context_(context), stream(options.persistent_mapping), compiler(options.cache_folder) {
    if (options.debug) enable_debug_output();
}

void Renderer::draw(const Draw& draw) {
    if (state.needs_depth_bias_unit()) state.set_depth_bias_unit(measurements.depth_bias_unit(state.depth_format()));
    if (!state.apply()) return;
    queries.resume();
    issue(draw);
}

// Hardware's caches let a draw read its target as it was before; OpenGL promises that only for a copy. A depth buffer
// that is sampled is seldom written, and then a barrier is enough.
void Renderer::draw_sampling_targets(const Draw& draw, uint32_t units) {
    const std::array<TextureBinding, texture_units> bindings = state.wanted().textures;
    const bool writes_depth = state.wanted().depth_stencil.depth_test && state.wanted().depth_stencil.depth_write;
    for (const unsigned unit : SetBits(units)) {
        TextureBinding binding = bindings[unit];
        if (!binding.texture) continue;
        if (binding.texture == state.wanted().targets.depth.texture && !writes_depth) {
            glTextureBarrier();
            continue;
        }
        binding.texture = &binding.texture->take_snapshot();
        state.set(unit, binding);
    }
    this->draw(draw);
    for (const unsigned unit : SetBits(units)) state.set(unit, bindings[unit]);
}

void Renderer::capture(const Draw& draw, std::span<std::byte> out) {
    if (!state.apply()) return;
    const auto size = static_cast<GLsizeiptr>(out.size());
    Buffer captured(size, GL_STREAM_READ);
    captured.allocate();
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, *captured.name);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    issue(draw);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glGetNamedBufferSubData(*captured.name, 0, size, out.data());
}

bool Renderer::end_frame() {
    previous_frame_.wait();
    previous_frame_ = Fence::insert();
    queries.poll();
    // Drivers allocate late, and have no other way to say that they could not.
    if (glGetError() == GL_OUT_OF_MEMORY)
        log::unsupported("The driver has run out of memory; parts of the picture may be missing");
    return glGetGraphicsResetStatus() == GL_NO_ERROR;
}

}  // namespace reglaze::gl
