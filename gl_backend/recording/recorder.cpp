// The recorder's lifetime, state and memory. Its draws are in recorder_draws.cpp.
#include "gl_backend/recording/recorder.h"

#include <algorithm>
#include <utility>

#include "gl_backend/host/log.h"
#include "gl_backend/recording/buffer_pool.h"
#include "gl_backend/recording/program_cache.h"
#include "gl_backend/recording/transfers.h"
#include "gl_backend/rendering/render_thread.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

std::unique_ptr<Recorder> Recorder::create(WindowHandle window, const RecorderOptions& options) {
    std::unique_ptr<RenderThread> thread = RenderThread::start(window, options);
    return std::unique_ptr<Recorder>(thread ? new Recorder(std::move(thread)) : nullptr);
}

Recorder::Recorder(std::unique_ptr<RenderThread> thread)
    : thread_(std::move(thread)),
      queue_(&thread_->queue()),
      ring_(*queue_),
      merge_draws_(thread_->options().merge_draws),
      uniform_alignment_(driver_info()->uniform_alignment),
      programs_(std::make_unique<ProgramCache>(*this)),
      vertex_pool_(std::make_unique<BufferPool>(*this)),
      index_pool_(std::make_unique<BufferPool>(*this)) {
    programs_->precompile_general_programs();
}

Recorder::~Recorder() {
    programs_.reset();
    vertex_pool_.reset();
    index_pool_.reset();
    finish();
}

bool Recorder::replace_context(WindowHandle window) noexcept {
    std::unique_ptr<RenderThread> thread = RenderThread::start(window, thread_->options());
    if (!thread) return false;
    // A name must be deleted in the context that gave it out. Even a lost one answers its queries.
    programs_->clear();
    submit([this](Renderer& renderer) {
        renderer.wait_for_gpu();
        renderer.poll_queries();
        for (Texture* texture : resources_.textures) renderer.deallocate(*texture);
        for (Buffer* buffer : resources_.buffers) renderer.deallocate(*buffer);
    });
    finish();

    thread_ = std::move(thread);
    queue_ = &thread_->queue();
    ring_ = StreamRing(*queue_);
    context_lost_ = false;
    state_ = {};
    feedback_units_ = 0;
    object_ = bound_object_ = {};
    uniforms_.changed = ~0U;
    frames_ = {};
    submit([this](Renderer& renderer) {
        for (Texture* texture : resources_.textures) renderer.allocate(*texture, InitialContents::Zero);
        for (Buffer* buffer : resources_.buffers) renderer.allocate(*buffer);
    });
    programs_->precompile_general_programs();
    finish();
    return true;
}

void Recorder::flush() noexcept {
    close_draw();
    queue_->flush();
}

void Recorder::finish() noexcept {
    close_draw();
    queue_->wait(queue_->flush());
    large_bytes_queued_ = 0;
}

void Recorder::finish_on_gpu() noexcept {
    submit([](Renderer& renderer) { renderer.wait_for_gpu(); });
    finish();
}

void Recorder::prepare_window(WindowHandle window) { thread_->prepare_window(window); }

void Recorder::end_frame(unsigned max_latency) noexcept {
    // The unfinished frames are shared between the queue and the GPU.
    const unsigned latency = std::clamp(max_latency, 1U, max_frame_latency), lead = latency / 2;
    submit([this, gpu_frames = latency - lead](Renderer& renderer) {
        if (!renderer.end_frame(gpu_frames) && !context_lost_.exchange(true))
            log::error("The driver has lost the GL context");
    });
    frames_[++frame_ % max_frame_latency] = queue_->flush();
    if (frame_ > lead) queue_->wait(frames_[(frame_ - lead) % max_frame_latency]);
}

Statistics Recorder::statistics() const {
    Statistics result = statistics_;
    result.programs = programs_->created();
    result.streamed_bytes = ring_.used();
    return result;
}

template <class Value, class... Slot>
void Recorder::change(Value& current, const Value& value, Slot... slot) noexcept {
    if (current == value) return;
    submit([=](Renderer& renderer) { renderer.set(slot..., value); });
    current = value;
}

void Recorder::set(const Viewport& viewport) noexcept { change(state_.viewport, viewport); }
void Recorder::set(const BlendState& blend) noexcept { change(state_.blend, blend); }
void Recorder::set(const DepthStencilState& depth_stencil) noexcept { change(state_.depth_stencil, depth_stencil); }
void Recorder::set(const RasterState& raster) noexcept { change(state_.raster, raster); }
void Recorder::set(const VertexLayout& layout) noexcept { change(state_.layout, layout); }
void Recorder::set(unsigned slot, const VertexStream& stream) noexcept { change(state_.streams[slot], stream, slot); }
void Recorder::set(unsigned unit, const SamplerState& sampler) noexcept {
    change(state_.samplers[unit], sampler, unit);
}

void Recorder::set(const Targets& targets) noexcept {
    if (state_.targets == targets) return;
    for (const Image& image : state_.targets.color) fill_edges(*this, image);
    change(state_.targets, targets);
    for (unsigned unit = 0; unit < texture_units; ++unit) find_feedback(unit);
}

void Recorder::set(unsigned unit, const TextureBinding& texture) noexcept {
    if (state_.textures[unit] == texture) return;
    change(state_.textures[unit], texture, unit);
    find_feedback(unit);
}

void Recorder::find_feedback(unsigned unit) noexcept {
    const Texture* texture = state_.textures[unit].texture;
    feedback_units_ = (feedback_units_ & ~(1U << unit)) | uint32_t{texture && state_.targets.holds(texture)} << unit;
}

void Recorder::set_indices(Buffer* buffer) noexcept {
    if (state_.indices == buffer) return;
    submit([buffer](Renderer& renderer) { renderer.set_indices(buffer); });
    state_.indices = buffer;
}

void Recorder::set_programs(Program& vertex, Program& pixel) noexcept {
    if (vertex_program_ == &vertex && state_.pixel_program == &pixel) return;
    close_draw();
    vertex_program_ = &vertex;
    if (std::exchange(state_.pixel_program, &pixel) != &pixel)
        submit([&pixel](Renderer& renderer) { renderer.set_pixel_program(&pixel); });
    used_blocks_ = vertex.uses.blocks | pixel.uses.blocks;
    sampled_units_ = sampled_units(vertex, pixel);
}

void Recorder::reserve(uint32_t size) noexcept {
    close_draw();
    if (ring_.room() >= size) return;
    ring_.next_segment();
    bound_object_ = {};
    uniforms_.changed = ~0U;
}

std::byte* Recorder::stage(uint32_t size) noexcept {
    constexpr uint32_t cache_line = 64;
    const uint32_t whole_lines = (size + cache_line - 1) / cache_line * cache_line;
    reserve(whole_lines);
    return ring_.at(ring_.allocate_from_end(whole_lines));
}

StagingBlock Recorder::stage_large(size_t size) noexcept {
    constexpr size_t max_queued = 32 << 20;
    if (large_bytes_queued_ + size > max_queued)
        finish();
    else
        flush();
    large_bytes_queued_ += size;
    if (const StagingBlock block = staging_blocks_.allocate(size); block.data) return block;
    finish();
    return staging_blocks_.allocate(size);
}

}  // namespace reglaze::gl
