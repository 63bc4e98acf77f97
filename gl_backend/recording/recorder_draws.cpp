// Draws, and the three ways in which one joins the one before: small streamed draws become one list, a list that
// continues another extends it, and a mesh drawn again with another VertexObject becomes one more instance.
#include <algorithm>
#include <cstring>
#include <utility>
#include <vector>

#include "gl_backend/host/bits.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/buffers.h"
#include "gl_backend/recording/program_cache.h"
#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {
namespace {

using shader::Block;

// Beyond these sizes the cost of a draw call is small beside that of its vertices.
constexpr uint32_t max_listed_count = 1024;
constexpr uint32_t max_listed_bytes = 64 << 10;
constexpr uint32_t max_repeated_count = 256;
// A batched program is one more to compile, so it must first have been missed.
constexpr uint32_t repeats_before_batching = 64;

constexpr uint32_t object_bit = bit_of(Block::VertexObject);
constexpr uint32_t list_index_bytes = PrimitiveList::max_indices * sizeof(uint16_t) + 4;
// Besides its blocks, a draw may need room for a list's indices, for repeated objects and for the gaps that alignment
// leaves.
constexpr uint32_t draw_margin_bytes = list_index_bytes + shader::max_block_bytes + (16 << 10);
constexpr uint32_t draw_overhead_bytes = UniformStore::total_bytes + draw_margin_bytes;
static_assert(Recorder::max_staged_bytes + draw_overhead_bytes <= stream_segment_bytes);

void copy_padded(std::byte* to, size_t size, const StreamedVertices& vertices) {
    const size_t copied = std::min<size_t>(size, vertices.readable);
    std::memcpy(to, vertices.data, copied);
    if (copied < size) std::memset(to + copied, 0, size - copied);
}

}  // namespace

BlockBinding Recorder::stream_block(Block block) noexcept {
    const std::span<const std::byte> contents = uniforms_.contents(block);
    const uint32_t offset = ring_.allocate(static_cast<uint32_t>(contents.size()));
    std::memcpy(ring_.at(offset), contents.data(), contents.size());
    uniforms_.changed &= ~bit_of(block);
    return {offset, uniforms_.declared_size(block)};
}

void Recorder::open_draw(uint32_t streamed_bytes) noexcept {
    close_draw();
    if (ring_.room() < streamed_bytes + draw_overhead_bytes) [[unlikely]] {
        uint32_t needed = streamed_bytes + draw_margin_bytes;
        for (const unsigned block : SetBits(used_blocks_))
            needed += static_cast<uint32_t>(uniforms_.contents(static_cast<Block>(block)).size());
        reserve(needed);
    }
    const uint32_t changed = uniforms_.changed & used_blocks_;
    for (const unsigned index : SetBits(changed & ~object_bit)) {
        const auto block = static_cast<Block>(index);
        ring_.align(uniform_alignment_);
        submit([block, binding = stream_block(block)](Renderer& renderer) { renderer.bind_block(block, binding); });
    }
    if (changed & object_bit) {
        ring_.align(uniform_alignment_);
        object_ = stream_block(Block::VertexObject);
    }
}

bool Recorder::repeat(const Draw& draw) noexcept {
    if (draw != open_.draw || draw.instance_streams || draw.count > max_repeated_count) return false;
    const uint32_t size = uniforms_.declared_size(Block::VertexObject), filled = open_.objects * size;
    if (size != object_.size || ring_.head() != object_.offset + filled || filled + size > shader::max_block_bytes)
        return false;
    Program& program = *vertex_program_;
    if (!program.batched && ++program.missed_repeats == repeats_before_batching) {
        close_draw();
        programs_->add_batched(program);
        return false;
    }
    if (!program.batched) return false;
    stream_block(Block::VertexObject);
    ++open_.objects;
    return true;
}

void Recorder::draw(const Draw& draw) noexcept {
    ++statistics_.draws;
    if (open_.kind == OpenDraw::Kind::Buffered && may_merge()) {
        const uint32_t changed = uniforms_.changed & used_blocks_;
        if (changed == object_bit && repeat(draw)) return;
        if (!changed && open_.objects == 1 && continues(open_.draw, draw)) {
            open_.draw.count += draw.count;
            return;
        }
    }
    open_draw(0);
    open_ = {OpenDraw::Kind::Buffered, draw};
}

void Recorder::draw_streamed(Draw draw, std::span<const StreamedStream> streams, const void* indices) noexcept {
    ++statistics_.draws;
    const uint32_t index_bytes = indices ? draw.count * static_cast<uint32_t>(draw.index_type) : 0;
    uint32_t size = index_bytes;
    for (const StreamedStream& stream : streams) size += stream.size;
    open_draw(size);
    for (const StreamedStream& stream : streams) {
        ring_.align(sizeof(shader::Vec4));
        const uint32_t offset = ring_.allocate(stream.size);
        std::memcpy(ring_.at(offset), stream.data, stream.size);
        set(stream.slot, {ring_.buffer(), offset, stream.stride, stream.divisor});
    }
    if (indices) draw.first = stream_indices({static_cast<const std::byte*>(indices), index_bytes}, draw.index_type);
    open_ = {OpenDraw::Kind::Buffered, draw};
}

void Recorder::draw_streamed(const StreamedVertices& vertices, const StreamedPrimitives& primitives) noexcept {
    const uint64_t wide_size = uint64_t{vertices.count} * vertices.stride;
    if (!may_merge() || primitives.count > max_listed_count || wide_size > max_listed_bytes ||
        vertices.reach > vertices.stride || vertices.stride == 0)
        return draw_unmerged(vertices, primitives);

    ++statistics_.draws;
    const auto size = static_cast<uint32_t>(wide_size);
    const auto stream = [&] { return VertexStream{ring_.buffer(), 0, vertices.stride}; };
    if (open_.kind != OpenDraw::Kind::List || (uniforms_.changed & used_blocks_) ||
        state_.streams[vertices.stream] != stream() || !list_.accepts(primitives, vertices.count) ||
        ring_.room() < size + list_index_bytes) {
        open_draw(size);
        set(vertices.stream, stream());
        // Starting on a whole vertex lets the binding stay as it is from list to list.
        ring_.align(vertices.stride);
        open_ = {OpenDraw::Kind::List, {.base_vertex = static_cast<int32_t>(ring_.head() / vertices.stride)}};
        list_.start(primitives.topology);
    }
    copy_padded(ring_.at(ring_.allocate(size)), size, vertices);
    list_.append(primitives, vertices.count);
}

void Recorder::draw_unmerged(const StreamedVertices& vertices, const StreamedPrimitives& primitives) noexcept {
    const uint64_t vertex_bytes = uint64_t{vertices.count - 1} * vertices.stride + vertices.reach;
    const uint64_t index_bytes = uint64_t{primitives.count} * static_cast<unsigned>(primitives.index_type);
    const std::span indices(static_cast<const std::byte*>(primitives.indices), index_bytes);
    Draw draw{primitives.topology,
              primitives.index_type,
              false,
              0,
              primitives.count,
              static_cast<int32_t>(0 - primitives.lowest_index)};

    if (vertex_bytes + index_bytes > max_staged_bytes)
        return draw_from_own_buffer(vertices, vertex_bytes, indices, draw);
    ++statistics_.draws;
    open_draw(static_cast<uint32_t>(vertex_bytes + index_bytes));
    ring_.align(sizeof(shader::Vec4));
    const uint32_t offset = ring_.allocate(static_cast<uint32_t>(vertex_bytes));
    copy_padded(ring_.at(offset), vertex_bytes, vertices);
    set(vertices.stream, {ring_.buffer(), offset, vertices.stride});
    if (!indices.empty()) draw.first = stream_indices(indices, draw.index_type);
    open_ = {OpenDraw::Kind::Buffered, draw};
}

// This is for a draw that needs more than a segment of the ring.
void Recorder::draw_from_own_buffer(const StreamedVertices& vertices, uint64_t vertex_bytes,
                                    std::span<const std::byte> indices, const Draw& draw) noexcept try {
    const uint64_t offset = (indices.size() + 15) / 16 * 16;
    if (offset + vertex_bytes > (1U << 30)) throw std::bad_alloc();
    const Owned<Buffer> buffer = create_buffer(*this, static_cast<uint32_t>(offset + vertex_bytes), true);
    const auto copied = static_cast<uint32_t>(std::min<uint64_t>(vertex_bytes, vertices.readable));
    const std::vector<std::byte> padding(std::min<uint64_t>(vertex_bytes - copied, vertices.reach));
    upload(*this, *buffer, 0, indices);
    upload(*this, *buffer, static_cast<uint32_t>(offset), {vertices.data, copied});
    upload(*this, *buffer, static_cast<uint32_t>(offset + copied), padding);
    set(vertices.stream, {buffer.get(), static_cast<uint32_t>(offset), vertices.stride});
    set_indices(buffer.get());
    this->draw(draw);
} catch (const std::bad_alloc&) {
    log::unsupported("A draw of {} vertices from the game's memory is too large, and is skipped", vertices.count);
}

// Returns the position of the first index in the ring.
uint32_t Recorder::stream_indices(std::span<const std::byte> indices, IndexType type) noexcept {
    set_indices(ring_.buffer());
    ring_.align(sizeof(uint32_t));
    const uint32_t offset = ring_.allocate(static_cast<uint32_t>(indices.size()));
    std::memcpy(ring_.at(offset), indices.data(), indices.size());
    return type == IndexType::U16 ? offset / 2 : offset / 4;
}

Draw Recorder::finish_list() noexcept {
    const auto count = static_cast<uint32_t>(list_.indices().size());
    const int32_t base = open_.draw.base_vertex;
    if (list_.sequential()) return {list_.topology(), IndexType::None, false, static_cast<uint32_t>(base), count};
    const uint32_t first = stream_indices(std::as_bytes(list_.indices()), IndexType::U16);
    return {list_.topology(), IndexType::U16, false, first, count, base};
}

// Chooses between the vertex program and its batched variant, and binds the objects to suit.
void Recorder::bind_vertex_program(const Draw& draw) noexcept {
    Program* program = vertex_program_;
    // Changing programs costs more than a batch of one.
    const bool stays_batched = program->batched && state_.vertex_program == program->batched &&
                               !draw.instance_streams && draw.count <= max_repeated_count;
    BlockBinding object = object_;
    if (open_.objects > 1 || stays_batched) {
        program = program->batched;
        object.size = shader::max_block_bytes;
    }
    if (std::exchange(state_.vertex_program, program) != program)
        submit([program](Renderer& renderer) { renderer.set_vertex_program(program); });
    if ((used_blocks_ & object_bit) && std::exchange(bound_object_, object) != object)
        submit([object](Renderer& renderer) { renderer.bind_block(Block::VertexObject, object); });
}

void Recorder::submit_open_draw() noexcept {
    const bool list = std::exchange(open_.kind, OpenDraw::Kind::None) == OpenDraw::Kind::List;
    Draw draw = list ? finish_list() : open_.draw;
    bind_vertex_program(draw);
    if (open_.objects > 1) {
        draw.instances = std::exchange(open_.objects, 1);
        uniforms_.changed |= object_bit;  // The binding is at the first object, but the current one is the last.
    }
    if (const uint32_t units = feedback_units_ & sampled_units_)
        submit([draw, units](Renderer& renderer) { renderer.draw_sampling_targets(draw, units); });
    else
        submit([draw](Renderer& renderer) { renderer.draw(draw); });
    queue_->require_stream(ring_.position());
    ++statistics_.driver_draws;
}

void Recorder::capture(uint32_t first, uint32_t count, std::span<std::byte> out) noexcept {
    const Draw draw{Topology::Points, IndexType::None, false, first, count};
    open_draw(0);
    bind_vertex_program(draw);
    submit([draw, out](Renderer& renderer) { renderer.capture(draw, out); });
    queue_->require_stream(ring_.position());
    finish();
}

}  // namespace reglaze::gl
