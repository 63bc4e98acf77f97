#include "gl_backend/rendering/renderer.h"

#include "gl_backend/driver/buffers.h"
#include "gl_backend/driver/diagnostics.h"
#include "gl_backend/driver/functions.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/rendering/renderer_parts.h"

namespace reglaze::gl {
namespace {

void issue(const Draw& draw) {
    constexpr std::array<GLenum, 6> modes{GL_POINTS,    GL_LINES,          GL_LINE_STRIP,
                                          GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN};
    static_assert(modes[static_cast<size_t>(Topology::TriangleFan)] == GL_TRIANGLE_FAN);
    const GLenum mode = modes[static_cast<size_t>(draw.topology)];
    if (draw.index_type == IndexType::None) return glDrawArraysInstanced(mode, draw.first, draw.count, draw.instances);
    const GLenum type = draw.index_type == IndexType::U16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
    const uintptr_t offset = uintptr_t{draw.first} * static_cast<unsigned>(draw.index_type);
    glDrawElementsInstancedBaseVertex(mode, draw.count, type, reinterpret_cast<const void*>(offset), draw.instances,
                                      draw.base_vertex);
}

}  // namespace

Renderer::Renderer(Context& context, const RecorderOptions& options)
    : parts_(std::make_unique<Parts>(context, options)) {
    if (options.debug) enable_debug_output();
}

Renderer::~Renderer() = default;

void Renderer::set(const Targets& targets) {
    parts_->feedback.note_new_targets();
    parts_->state.set(targets);
}

void Renderer::set(const Viewport& viewport) { parts_->state.set(viewport); }
void Renderer::set(const BlendState& blend) { parts_->state.set(blend); }
void Renderer::set(const DepthStencilState& depth_stencil) { parts_->state.set(depth_stencil); }
void Renderer::set(const RasterState& raster) { parts_->state.set(raster); }
void Renderer::set(const VertexLayout& layout) { parts_->state.set(layout); }
void Renderer::set(unsigned slot, const VertexStream& stream) { parts_->state.set(slot, stream); }
void Renderer::set(unsigned unit, const TextureBinding& texture) { parts_->state.set(unit, texture); }
void Renderer::set(unsigned unit, const SamplerState& sampler) { parts_->state.set(unit, sampler); }
void Renderer::set_indices(Buffer* buffer) { parts_->state.set_indices(buffer); }
void Renderer::set_vertex_program(Program* program) { parts_->state.set_vertex_program(program); }
void Renderer::set_pixel_program(Program* program) { parts_->state.set_pixel_program(program); }
void Renderer::bind_block(shader::Block block, const BlockBinding& binding) {
    parts_->state.bind_block(block, binding);
}
void Renderer::invalidate_state() { parts_->state.invalidate(); }

void Renderer::draw(const Draw& draw) {
    if (!parts_->state.apply()) return;
    parts_->queries.resume();
    parts_->feedback.note_draw();
    issue(draw);
    parts_->early_flush.after_draw(draw.count * draw.instances);
}

void Renderer::draw_sampling_targets(const Draw& draw, uint32_t units) {
    StateCache& state = parts_->state;
    const std::array<TextureBinding, texture_units> bindings = state.wanted().textures;
    for (const unsigned unit : SetBits(units)) state.set(unit, parts_->feedback.safe_binding(unit));
    this->draw(draw);
    for (const unsigned unit : SetBits(units)) state.set(unit, bindings[unit]);
}

void Renderer::capture(const Draw& draw, std::span<std::byte> out) {
    if (!parts_->state.apply()) return;
    const BufferName captured = create_gl_buffer(out.size(), GL_STREAM_READ);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, *captured);
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    issue(draw);
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    read_buffer(*captured, out);
}

void Renderer::precompile(Program& program) { parts_->precompiler.add(program); }
bool Renderer::precompile_next() { return parts_->precompiler.compile_next(); }
void Renderer::prepare(Program& vertex, Program& pixel) { parts_->compiler.prepare(vertex, pixel); }
void Renderer::add_shader(uint64_t shader_hash) { parts_->precompiler.add_shader(shader_hash); }
void Renderer::remove_shader(uint64_t shader_hash) { parts_->preloader.remove_shader(shader_hash); }
void Renderer::allow_link_thread() { parts_->linker.allow_thread(parts_->context); }
void Renderer::pause_link_thread() noexcept { parts_->linker.pause(); }

void Renderer::deallocate(const Program& program) {
    parts_->precompiler.forget(program);
    parts_->state.forget(&program);
}

void Renderer::begin(Query& query) { parts_->queries.begin(query); }
void Renderer::end(Query& query, uint32_t serial) { parts_->queries.end(query, serial); }
void Renderer::destroy(Query* query) { parts_->queries.destroy(query); }
void Renderer::poll_queries() { parts_->queries.poll(); }

bool Renderer::draw_to_window(const Frame& frame) { return parts_->presenter.draw(frame); }
void Renderer::wait_for_gpu() { glFinish(); }

bool Renderer::end_frame(unsigned gpu_frames) {
    std::deque<Fence>& unfinished = parts_->unfinished_frames;
    unfinished.push_back(Fence::insert());
    for (; unfinished.size() > gpu_frames; unfinished.pop_front()) unfinished.front().wait();
    parts_->early_flush.end_frame();
    parts_->queries.poll();
    parts_->precompiler.end_frame();
    parts_->state.reconsider_general_programs();
    check_unchecked_calls();
    return !context_is_lost();
}

}  // namespace reglaze::gl
