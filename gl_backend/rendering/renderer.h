// What a command can ask the render thread to do. This header has no GL in it, so the game's thread can name these
// methods in the commands that it queues, though it never calls them itself.
#pragma once

#include <array>
#include <memory>
#include <span>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/commands/draw_state.h"
#include "gl_backend/commands/frame.h"
#include "gl_backend/commands/options.h"
#include "gl_backend/commands/program.h"
#include "gl_backend/commands/query.h"
#include "gl_backend/commands/stream_segment.h"
#include "gl_backend/commands/transfer.h"

namespace reglaze::gl {

class Context;

class Renderer {
public:
    Renderer(Context& context, const RecorderOptions& options);
    ~Renderer();

    // The state of draws.
    void set(const Targets& targets);
    void set(const Viewport& viewport);
    void set(const BlendState& blend);
    void set(const DepthStencilState& depth_stencil);
    void set(const RasterState& raster);
    void set(const VertexLayout& layout);
    void set(unsigned slot, const VertexStream& stream);
    void set(unsigned unit, const TextureBinding& texture);
    void set(unsigned unit, const SamplerState& sampler);
    void set_indices(Buffer* buffer);
    void set_vertex_program(Program* program);
    void set_pixel_program(Program* program);
    void bind_block(shader::Block block, const BlockBinding& binding);
    // A command that failed may have left GL in any state.
    void invalidate_state();

    // Draws.
    void draw(const Draw& draw);
    // Draws while the texture of each of `units` is also a target.
    void draw_sampling_targets(const Draw& draw, uint32_t units);
    // Runs the vertex program alone, on points, and reads back what it captures.
    void capture(const Draw& draw, std::span<std::byte> out);

    // Programs.
    // Adds the program to those that precompile_next() takes one by one. That returns false if it had nothing to do.
    void precompile(Program& program);
    bool precompile_next();
    void deallocate(const Program& program);
    // Starts linking a pair of general programs at once.
    void prepare(Program& vertex, Program& pixel);
    // These take the hash of a shader that the game has created or destroyed, for the programs of earlier runs.
    void add_shader(uint64_t shader_hash);
    void remove_shader(uint64_t shader_hash);
    // Call this once, when threads can start.
    void allow_link_thread();
    // Returns once that thread is outside the driver, where it stays until the next frame. Any thread may call this.
    void pause_link_thread() noexcept;

    // The stream ring.
    FreeSegments& free_stream_segments();
    // Lets the GPU read the ring up to this position.
    void commit_stream(const StreamPosition& position);
    void leave_stream_segment();

    // Buffers. Data to upload may lie in the stream ring.
    void allocate(Buffer& buffer);
    void deallocate(Buffer& buffer);
    void upload(Buffer& buffer, uint32_t offset, std::span<const std::byte> data);
    void discard(Buffer& buffer);

    // Textures. recording/transfers.h describes these operations, but here regions are in real texels.
    void allocate(Texture& texture, InitialContents contents);
    void deallocate(Texture& texture);
    void upload(Image image, const Box& box, UploadOptions options, const std::byte* packed);
    void download(Image image, const Box& box, const Pixels& destination);
    void copy(Image to, const Box& to_box, Image from, const Box& from_box);
    void blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter);
    void fill_edges(Texture& texture);
    void clear_color(Image image, const Rect& rect, const std::array<float, 4>& color, bool srgb);
    void clear_depth_stencil(Image image, const Rect& rect, const DepthStencilClear& values);
    void generate_mipmaps(Texture& texture, BlitFilter filter);

    // Queries.
    void begin(Query& query);
    void end(Query& query, uint32_t serial);
    // Deletes the query once the GPU has finished with it.
    void destroy(Query* query);
    void poll_queries();

    // Frames.
    // Returns whether the context then has to swap.
    bool draw_to_window(const Frame& frame);
    // Waits until the GPU has no more than `gpu_frames` frames left to finish. Returns false if the context is lost.
    bool end_frame(unsigned gpu_frames);
    void wait_for_gpu();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace reglaze::gl
