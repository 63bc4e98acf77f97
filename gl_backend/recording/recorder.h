// The backend as the game's thread sees it. Every draw passes through here, so state that changes nothing is dropped
// and a draw can be merged with the one before it.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <span>

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/commands/options.h"
#include "gl_backend/commands/queue.h"
#include "gl_backend/commands/window.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/recording/merging.h"
#include "gl_backend/recording/resource_list.h"
#include "gl_backend/recording/staging_blocks.h"
#include "gl_backend/recording/stream_ring.h"
#include "gl_backend/recording/uniform_store.h"

namespace reglaze::gl {

class BufferPool;
class ProgramCache;
class RenderThread;

// These vertices are copied when they are drawn.
struct StreamedVertices {
    const std::byte* data = nullptr;
    uint32_t count = 0, stride = 0;
    uint32_t readable = 0;  // There are this many bytes at `data`. Whatever lies beyond them reads as zero.
    uint32_t reach = 0;     // The layout reads this many bytes of one vertex.
    uint8_t stream = 0;     // The layout reads only this stream.
};

// The part of one stream that a draw reads, which is copied as it is.
struct StreamedStream {
    unsigned slot;
    const std::byte* data;
    uint32_t size, stride, divisor;
};

struct Statistics {
    uint64_t draws = 0;         // The game asked for these.
    uint64_t driver_draws = 0;  // These were left after merging.
    uint64_t programs = 0;      // These were generated.
    uint64_t streamed_bytes = 0;
};

class Recorder {
public:
    // Starts the render thread, with a context that suits `window`. Returns null, having said why, if the driver
    // fails. Throws std::bad_alloc.
    static std::unique_ptr<Recorder> create(WindowHandle window, const RecorderOptions& options);
    ~Recorder();

    // Queues work for the render thread, after all draws so far.
    template <class Command>
    void submit(const Command& command) noexcept {
        close_draw();
        queue_->push(command);
    }
    void flush() noexcept;
    void finish() noexcept;
    // Waits for the GPU too. Only then does a driver free what has been destroyed.
    void finish_on_gpu() noexcept;
    // Call this before presenting a frame to the window. Throws std::bad_alloc.
    void prepare_window(WindowHandle window);
    // Waits until no more than `max_latency` frames are unfinished.
    void end_frame(unsigned max_latency) noexcept;
    bool context_lost() const { return context_lost_; }
    // Goes on in a new context, with no state set and no programs; textures and buffers are as if newly created. If
    // none can be had, nothing changes and the cause is in the log.
    bool replace_context(WindowHandle window) noexcept;
    Statistics statistics() const;

    RenderThread& render_thread() { return *thread_; }
    ProgramCache& programs() { return *programs_; }
    BufferPool& vertex_pool() { return *vertex_pool_; }
    BufferPool& index_pool() { return *index_pool_; }
    ResourceList& resources() { return resources_; }

    void set(const Targets& targets) noexcept;
    void set(const Viewport& viewport) noexcept;
    void set(const BlendState& blend) noexcept;
    void set(const DepthStencilState& depth_stencil) noexcept;
    void set(const RasterState& raster) noexcept;
    void set(const VertexLayout& layout) noexcept;
    void set(unsigned slot, const VertexStream& stream) noexcept;
    void set(unsigned unit, const TextureBinding& texture) noexcept;
    void set(unsigned unit, const SamplerState& sampler) noexcept;
    void set_indices(Buffer* buffer) noexcept;
    void set_programs(Program& vertex, Program& pixel) noexcept;

    // Returns memory to fill with a block's new contents. A shader may declare more than the draw will read.
    void* write_block(shader::Block block, uint32_t size, uint32_t declared_size = 0) noexcept {
        return uniforms_.write(block, size, declared_size ? declared_size : size);
    }
    template <class Contents>
    Contents& write_block(shader::Block block) noexcept {
        return *static_cast<Contents*>(write_block(block, sizeof(Contents)));
    }

    // Both programs must be set. The streamed draws replace the binding of their stream or of the indices.
    void draw(const Draw& draw) noexcept;
    void draw_streamed(const StreamedVertices& vertices, const StreamedPrimitives& primitives) noexcept;
    // `indices` may be null. The streams and the indices together hold at most max_staged_bytes.
    void draw_streamed(Draw draw, std::span<const StreamedStream> streams, const void* indices) noexcept;
    // Waits for what a `captured` vertex program writes for each vertex.
    void capture(uint32_t first, uint32_t count, std::span<std::byte> out) noexcept;

    // These return memory for the next submitted command to read.
    static constexpr uint32_t max_staged_bytes = stream_segment_bytes / 2;
    std::byte* stage(uint32_t size) noexcept;
    StagingBlock stage_large(size_t size) noexcept;

    template <class Object>
    void forget(const Object* object) noexcept {
        close_draw();
        state_.forget(object);
        if constexpr (std::is_same_v<Object, Program>)
            if (vertex_program_ == object) vertex_program_ = nullptr;
    }

private:
    // The latest draw is held back, so that those after it can join it.
    struct OpenDraw {
        enum class Kind : uint8_t { None, Buffered, List } kind = Kind::None;
        Draw draw;             // A list uses only its base_vertex.
        uint32_t objects = 1;  // This many VertexObject blocks follow each other at object_.
    };

    explicit Recorder(std::unique_ptr<RenderThread> thread);

    template <class Value, class... Slot>
    void change(Value& current, const Value& value, Slot... slot) noexcept;
    void find_feedback(unsigned unit) noexcept;
    void reserve(uint32_t size) noexcept;
    BlockBinding stream_block(shader::Block block) noexcept;
    void open_draw(uint32_t streamed_bytes) noexcept;
    bool may_merge() const { return merge_draws_ && !(feedback_units_ & sampled_units_); }
    bool repeat(const Draw& draw) noexcept;
    void draw_unmerged(const StreamedVertices& vertices, const StreamedPrimitives& primitives) noexcept;
    void draw_from_own_buffer(const StreamedVertices& vertices, uint64_t vertex_bytes,
                              std::span<const std::byte> indices, const Draw& draw) noexcept;
    uint32_t stream_indices(std::span<const std::byte> indices, IndexType type) noexcept;
    void bind_vertex_program(const Draw& draw) noexcept;
    void close_draw() noexcept {
        if (open_.kind != OpenDraw::Kind::None) submit_open_draw();
    }
    void submit_open_draw() noexcept;
    Draw finish_list() noexcept;

    static constexpr unsigned max_frame_latency = 32;

    std::atomic<bool> context_lost_ = false;
    StagingBlocks staging_blocks_;
    std::unique_ptr<RenderThread> thread_;
    Queue* queue_;
    StreamRing ring_;
    const bool merge_draws_;
    const uint32_t uniform_alignment_;
    ResourceList resources_;
    DrawState state_;                    // This is what the render thread has been told.
    Program* vertex_program_ = nullptr;  // state_ may hold its batched variant instead.
    uint32_t used_blocks_ = 0;
    uint32_t sampled_units_ = 0;
    uint32_t feedback_units_ = 0;  // The texture of each of these units is also a target.
    OpenDraw open_;
    BlockBinding object_, bound_object_;  // These are the VertexObject block as it was streamed and as it is bound.
    Statistics statistics_;
    size_t large_bytes_queued_ = 0;
    uint64_t frame_ = 0;
    std::array<Queue::Ticket, max_frame_latency> frames_{};
    PrimitiveList list_;
    UniformStore uniforms_;
    std::unique_ptr<ProgramCache> programs_;
    std::unique_ptr<BufferPool> vertex_pool_, index_pool_;
};

}  // namespace reglaze::gl
