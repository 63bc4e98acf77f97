#include "d3d9/draw/geometry.h"

#include <algorithm>

#include "d3d9/shaders/fvf.h"
#include "d3d9/state/device_state.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

// A draw up to this size gains more from being merged with its neighbours than from an upload.
constexpr uint32_t max_tiny_count = 64;
// Up to these sizes, a streamed draw is turned into a list that its neighbours can join.
constexpr uint32_t max_listed_count = 256, max_listed_bytes = 32 << 10;
// In a typical mesh, each vertex is used by about this many indices.
constexpr uint32_t indices_per_vertex = 4;
constexpr UINT frequency_value = ~(D3DSTREAMSOURCE_INDEXEDDATA | D3DSTREAMSOURCE_INSTANCEDATA);

bool stride_is_allowed(const StreamSource& source) {
    if (source.stride <= gl::max_stride) return true;
    log::unsupported("A draw with a vertex stride above {} is skipped", gl::max_stride);
    return false;
}

VertexBuffer* find_buffer(const DeviceState& state, unsigned stream) {
    VertexBuffer* bound = state.streams[stream].buffer.get();
    return bound ? bound : state.unbound_buffers[stream].get();
}

}  // namespace

VertexBuffer& Geometry::buffer_of(unsigned stream) const { return *find_buffer(state_, stream); }

uint32_t Geometry::divisor_of(unsigned stream) const {
    if (!(instance_streams_ >> stream & 1)) return 0;
    const UINT divisor = state_.frequencies[stream] & frequency_value;
    return divisor ? divisor : frequency_value;
}

void Geometry::update_layout(const shader::VertexInputs& inputs, bool user_memory) {
    gl::VertexLayout layout{};
    used_streams_ = instance_streams_ = 0;
    reach_.fill(0);
    for (size_t location = 0; location < inputs.size(); ++location) {
        if (inputs[location].usage == shader::Usage::None) continue;
        const D3DVERTEXELEMENT9* element = state_.declaration->find(inputs[location]);
        if (!element || (user_memory ? element->Stream != 0 : !find_buffer(state_, element->Stream))) continue;
        if (element->Offset > gl::max_attribute_offset) {
            log::unsupported("A vertex element at an offset above {} reads as zero", gl::max_attribute_offset);
            continue;
        }
        const auto stream = static_cast<uint8_t>(element->Stream);
        layout[location] = {static_cast<gl::AttributeType>(element->Type + 1), stream, element->Offset};
        used_streams_ |= 1U << stream;
        if (state_.frequencies[stream] & D3DSTREAMSOURCE_INSTANCEDATA) instance_streams_ |= 1U << stream;
        reach_[stream] = std::max(reach_[stream], element->Offset + element_bytes(element->Type));
    }
    recorder_.set(layout);
}

// Returns how many of the `count` vertices from `first` on lie inside the streams.
uint32_t Geometry::vertices_in_streams(uint32_t first, uint32_t count) const {
    for (const unsigned stream : SetBits(used_streams_ & ~instance_streams_)) {
        const StreamSource& source = state_.streams[stream];
        if (!stride_is_allowed(source)) return 0;
        const int64_t left = int64_t{buffer_of(stream).size()} - source.offset - int64_t{first} * source.stride;
        if (left <= 0) return 0;
        if (int64_t{count} * source.stride > left)
            count = (static_cast<uint32_t>(left) + source.stride - 1) / source.stride;
    }
    return int64_t{first} + count <= INT32_MAX ? count : 0;
}

// Tells the buffers that change often of a draw with about so many vertices, and returns those that stay out of date.
uint32_t Geometry::stale_changing_streams(uint32_t vertices) {
    uint32_t stale = 0;
    for (const unsigned stream : SetBits(used_streams_)) {
        VertexBuffer& buffer = buffer_of(stream);
        if (!buffer.changes_often()) continue;
        if (vertices && !divisor_of(stream)) buffer.note_draw(uint64_t{vertices} * state_.streams[stream].stride);
        stale |= uint32_t{!buffer.up_to_date()} << stream;
    }
    return stale;
}

// Returns nothing if the draw may read outside the buffer.
std::optional<ByteRange> Geometry::bytes_read(unsigned stream, const Reads& reads) const {
    const uint32_t divisor = divisor_of(stream);
    if (!divisor && !reads.vertices) return std::nullopt;
    const VertexRange elements = divisor ? VertexRange{0, (reads.instances - 1) / divisor} : *reads.vertices;
    const StreamSource& source = state_.streams[stream];
    const int64_t begin = source.offset + elements.first * source.stride,
                  end = source.offset + elements.last * source.stride + reach_[stream];
    if (elements.first < 0 || end > buffer_of(stream).size() + Buffer::padding) return std::nullopt;
    return ByteRange{static_cast<uint32_t>(begin), static_cast<uint32_t>(end)};
}

bool Geometry::draw_as_list(const gl::StreamedPrimitives& primitives, VertexRange range) {
    if (!std::has_single_bit(used_streams_) || instance_streams_ || primitives.count > max_listed_count) return false;
    const unsigned stream = std::countr_zero(used_streams_);
    const StreamSource& source = state_.streams[stream];
    const VertexBuffer& buffer = buffer_of(stream);
    if (source.stride > gl::max_stride) return false;
    const int64_t count = range.last - range.first + 1, begin = source.offset + range.first * source.stride;
    const int64_t size = count * source.stride;
    if (size == 0 || size > max_listed_bytes || begin < 0 || begin + size > buffer.size()) return false;
    recorder_.draw_streamed(
        {buffer.data() + begin, static_cast<uint32_t>(count), source.stride,
         static_cast<uint32_t>(buffer.size() - begin), reach_[stream], static_cast<uint8_t>(stream)},
        primitives);
    return true;
}

// Binds the GPU's copies of `streams`, and returns what must then be added to the number of each vertex. With
// `first_vertex`, that vertex becomes number zero. Returns nothing if the draw must be skipped.
std::optional<int64_t> Geometry::bind_streams(uint32_t streams, const Reads& reads,
                                              std::optional<int64_t> first_vertex) {
    int64_t shift = -first_vertex.value_or(0);
    for (const unsigned stream : SetBits(streams)) {
        const StreamSource& source = state_.streams[stream];
        VertexBuffer& buffer = buffer_of(stream);
        if (source.offset >= buffer.size() || !stride_is_allowed(source)) return std::nullopt;
        const std::optional<ByteRange> bytes = bytes_read(stream, reads);
        // In the pool, a draw that strays would find another buffer's vertices.
        if (!bytes) buffer.leave_pool();
        const gl::BufferSlice copy = buffer.prepare(bytes.value_or(buffer.whole()), source.stride);
        if (!copy.buffer) return std::nullopt;
        gl::VertexStream binding{copy.buffer, copy.offset + source.offset, source.stride, divisor_of(stream)};
        if (first_vertex && !binding.divisor) {
            binding.offset += static_cast<uint32_t>(*first_vertex * source.stride);
        } else if (bytes && source.stride && (used_streams_ & ~instance_streams_) == 1U << stream) {
            // The offset becomes a number of vertices, so that the binding can stay as it is from mesh to mesh.
            shift = binding.offset / source.stride;
            binding.offset %= source.stride;
        }
        recorder_.set(stream, binding);
    }
    return shift;
}

void Geometry::submit(gl::Draw draw, const Reads& reads, uint32_t stale_streams, IndexBuffer* indices) {
    const auto index_size = static_cast<uint32_t>(draw.index_type);
    const ByteRange index_bytes{draw.first * index_size, (draw.first + draw.count) * index_size};
    uint32_t room = gl::Recorder::max_staged_bytes, others = used_streams_;
    const auto streams = [&](const Buffer& buffer, ByteRange bytes) {
        if (bytes.size() > room || !buffer.is_worth_streaming(bytes)) return false;
        room -= bytes.size();
        return true;
    };
    const bool streams_indices = indices && streams(*indices, index_bytes);

    std::array<gl::StreamedStream, gl::max_streams> streamed;
    size_t streamed_count = 0;
    std::optional<int64_t> first_vertex;
    // Every stream must be able to start at the first vertex, and so the draw must stay inside all of them.
    for (const unsigned stream : SetBits(stale_streams ? used_streams_ : 0))
        if (!reads.exact || !bytes_read(stream, reads) || state_.streams[stream].stride > gl::max_stride)
            stale_streams = 0;
    for (const unsigned stream : SetBits(stale_streams)) {
        const ByteRange bytes = *bytes_read(stream, reads);
        if (!streams(buffer_of(stream), bytes)) continue;
        streamed[streamed_count++] = {stream, buffer_of(stream).data() + bytes.begin, bytes.size(),
                                      state_.streams[stream].stride, divisor_of(stream)};
        others &= ~(1U << stream);
        if (!divisor_of(stream)) first_vertex = reads.vertices->first;
    }

    const std::optional<int64_t> shift = bind_streams(others, reads, first_vertex);
    if (!shift) return;
    if (!indices) {
        draw.first += static_cast<uint32_t>(*shift);
    } else {
        draw.base_vertex = static_cast<int32_t>(draw.base_vertex + *shift);
        if (!streams_indices) {
            const gl::BufferSlice copy = indices->prepare(index_bytes, index_size);
            if (!copy.buffer) return;
            recorder_.set_indices(copy.buffer);
            draw.first += copy.offset >> index_size / 2;
        }
    }
    if (streamed_count || streams_indices)
        recorder_.draw_streamed(draw, {streamed.data(), streamed_count},
                                streams_indices ? indices->data() + index_bytes.begin : nullptr);
    else
        recorder_.draw(draw);
}

std::optional<uint32_t> Geometry::bind_for_capture(uint32_t first, uint32_t count) {
    if (vertices_in_streams(first, count) != count) return std::nullopt;
    const std::optional<int64_t> shift =
        bind_streams(used_streams_, {VertexRange{first, int64_t{first} + count - 1}, true}, std::nullopt);
    return shift ? std::optional(static_cast<uint32_t>(first + *shift)) : std::nullopt;
}

void Geometry::draw(gl::Topology topology, uint32_t first, uint32_t count) {
    const uint32_t stale = stale_changing_streams(count > max_tiny_count ? count : 0);
    if (stale && draw_as_list({topology, count}, {first, int64_t{first} + count - 1})) return;
    const uint32_t held = vertices_in_streams(first, count);
    if (!held) return;
    submit({.topology = topology, .instance_streams = instance_streams_ != 0, .first = first, .count = held},
           {VertexRange{first, int64_t{first} + held - 1}, true}, stale, nullptr);
}

void Geometry::draw_indexed(gl::Topology topology, uint32_t first, uint32_t count, int32_t base_vertex) {
    IndexBuffer& indices = *state_.indices;
    const uint32_t held = indices.count();
    if (first >= held) return;
    gl::Draw draw{topology, indices.index_type(),          instance_streams_ != 0,
                  first,    std::min(count, held - first), base_vertex};
    if (instance_streams_ && (state_.frequencies[0] & D3DSTREAMSOURCE_INDEXEDDATA))
        draw.instances = std::max(state_.frequencies[0] & frequency_value, 1U);
    const auto index_size = static_cast<uint32_t>(draw.index_type);

    const bool tiny = draw.count <= max_tiny_count;
    if (!tiny && indices.changes_often()) indices.note_draw(draw.count * index_size);
    const uint32_t stale = stale_changing_streams(tiny ? 0 : draw.count / indices_per_vertex);
    const auto with_base = [&](VertexRange range) {
        return VertexRange{range.first + base_vertex, range.last + base_vertex};
    };
    Reads reads{.exact = stale != 0, .instances = draw.instances};
    if (stale) {
        const std::byte* first_index = indices.data() + first * index_size;
        const VertexRange used = scan_indices(draw.index_type, first_index, draw.count);
        reads.vertices = with_base(used);
        if (draw_as_list({topology, draw.count, draw.index_type, first_index, static_cast<uint32_t>(used.first)},
                         *reads.vertices))
            return;
    } else if (!indices.changes_often()) {
        reads.vertices = with_base(indices.range_of_all());
    }
    submit(draw, reads, stale, &indices);
}

void Geometry::draw_user_memory(gl::StreamedPrimitives primitives, const void* vertices, uint32_t stride) {
    const VertexRange range = primitives.indices
                                  ? scan_indices(primitives.index_type, primitives.indices, primitives.count)
                                  : VertexRange{0, primitives.count - 1};
    const int64_t count = range.last - range.first + 1;
    if (stride > gl::max_stride || (range.last + 1) * stride > INT32_MAX) {
        log::unsupported("A draw from user memory is skipped: its stride is above {}, or its vertices exceed 2 GB",
                         gl::max_stride);
        return;
    }
    primitives.lowest_index = static_cast<uint32_t>(range.first);
    recorder_.draw_streamed({static_cast<const std::byte*>(vertices) + range.first * stride,
                             static_cast<uint32_t>(count), stride, static_cast<uint32_t>(count * stride), reach_[0], 0},
                            primitives);
}

}  // namespace reglaze::d3d9
