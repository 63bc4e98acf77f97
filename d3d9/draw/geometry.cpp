#include "d3d9/draw/geometry.h"

#include <algorithm>
#include <cstring>

#include "d3d9/shaders/fvf.h"
#include "d3d9/state/device_state.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

// Up to these sizes, copying a draw's data costs less than updating a buffer.
constexpr uint32_t max_streamed_count = 1024;
constexpr uint32_t max_streamed_bytes = 32 << 10;
constexpr UINT frequency_value = ~(D3DSTREAMSOURCE_INDEXEDDATA | D3DSTREAMSOURCE_INSTANCEDATA);

// Finds the range of vertices that the indices use. The range that games pass is often wrong, because hardware ignores
// it.
template <class Index>
VertexRange scan_indices(const void* indices, uint32_t count) {
    using Lanes __attribute__((vector_size(16))) = Index;
    constexpr uint32_t width = sizeof(Lanes) / sizeof(Index);
    const auto* next = static_cast<const std::byte*>(indices);
    Index lowest = ~Index{}, highest = 0;
    if (count >= 2 * width) {
        Lanes low = ~Lanes{}, high{}, lanes;
        for (; count >= width; count -= width, next += sizeof lanes) {
            std::memcpy(&lanes, next, sizeof lanes);
            low = lanes < low ? lanes : low;
            high = lanes > high ? lanes : high;
        }
        for (uint32_t lane = 0; lane < width; ++lane) {
            lowest = std::min<Index>(lowest, low[lane]);
            highest = std::max<Index>(highest, high[lane]);
        }
    }
    for (Index index = 0; count > 0; --count, next += sizeof index) {
        std::memcpy(&index, next, sizeof index);
        lowest = std::min(lowest, index);
        highest = std::max(highest, index);
    }
    return {lowest, highest};
}

VertexRange scan_indices(const gl::StreamedPrimitives& primitives) {
    return primitives.index_type == gl::IndexType::U16 ? scan_indices<uint16_t>(primitives.indices, primitives.count)
                                                       : scan_indices<uint32_t>(primitives.indices, primitives.count);
}

bool stride_is_allowed(const StreamSource& source) {
    if (source.stride <= gl::max_stride) return true;
    log::unsupported("A draw with a vertex stride above {} is skipped", gl::max_stride);
    return false;
}

}  // namespace

VertexBuffer* Geometry::buffer_of(unsigned stream) const {
    VertexBuffer* bound = state_.streams[stream].buffer.get();
    return bound ? bound : state_.unbound_buffers[stream].get();
}

void Geometry::update_layout(const shader::VertexInputs& inputs, bool user_memory) {
    gl::VertexLayout layout{};
    used_streams_ = instance_streams_ = 0;
    reach_.fill(0);
    for (size_t location = 0; location < inputs.size(); ++location) {
        if (inputs[location].usage == shader::Usage::None) continue;
        const D3DVERTEXELEMENT9* element = state_.declaration->find(inputs[location]);
        if (!element || (user_memory ? element->Stream != 0 : !buffer_of(element->Stream))) continue;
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

// `range` is null if no buffer needs it.
bool Geometry::bind_streams(const VertexRange* range) {
    for (const unsigned stream : SetBits(used_streams_)) {
        const StreamSource& source = state_.streams[stream];
        VertexBuffer& buffer = *buffer_of(stream);
        if (source.offset >= buffer.size() || !stride_is_allowed(source)) return false;
        const bool per_instance = instance_streams_ >> stream & 1;
        const int64_t end = buffer.size() + Buffer::padding;
        ByteRange bytes{0, static_cast<uint32_t>(end)};
        if (range && !per_instance) {
            const auto at = [&](int64_t vertex, uint32_t more) {
                return static_cast<uint32_t>(
                    std::clamp<int64_t>(source.offset + vertex * source.stride + more, 0, end));
            };
            bytes = {at(range->first, 0), at(range->last, reach_[stream])};
        }
        gl::Buffer* copy = buffer.prepare(bytes);
        if (!copy) return false;
        const UINT divisor = state_.frequencies[stream] & frequency_value;
        recorder_.set(stream, gl::VertexStream{copy, source.offset, source.stride,
                                               !per_instance ? 0
                                               : divisor     ? divisor
                                                             : frequency_value});
    }
    return true;
}

bool Geometry::stream_if_small(const gl::StreamedPrimitives& primitives, VertexRange range) {
    if (!std::has_single_bit(used_streams_) || instance_streams_ || primitives.count > max_streamed_count) return false;
    const unsigned stream = std::countr_zero(used_streams_);
    const StreamSource& source = state_.streams[stream];
    const VertexBuffer& buffer = *buffer_of(stream);
    if (!buffer.changes_often() || buffer.up_to_date() || source.stride > gl::max_stride) return false;
    const int64_t count = range.last - range.first + 1, begin = source.offset + range.first * source.stride;
    const int64_t size = count * source.stride;
    if (size == 0 || size > max_streamed_bytes || begin < 0 || begin + size > buffer.size()) return false;
    recorder_.draw_streamed(
        {buffer.data() + begin, static_cast<uint32_t>(count), source.stride,
         static_cast<uint32_t>(buffer.size() - begin), reach_[stream], static_cast<uint8_t>(stream)},
        primitives);
    return true;
}

uint32_t Geometry::bind_vertices(uint32_t first, uint32_t count) {
    for (const unsigned stream : SetBits(used_streams_ & ~instance_streams_)) {
        const StreamSource& source = state_.streams[stream];
        if (!stride_is_allowed(source)) return 0;
        const int64_t left = int64_t{buffer_of(stream)->size()} - source.offset - int64_t{first} * source.stride;
        if (left <= 0) return 0;
        if (int64_t{count} * source.stride > left)
            count = (static_cast<uint32_t>(left) + source.stride - 1) / source.stride;
    }
    const VertexRange range{first, int64_t{first} + count - 1};
    return range.last <= INT32_MAX && bind_streams(&range) ? count : 0;
}

void Geometry::draw(gl::Topology topology, uint32_t first, uint32_t count) {
    if (stream_if_small({topology, count}, {first, int64_t{first} + count - 1})) return;
    if (const uint32_t held = bind_vertices(first, count))
        recorder_.draw(
            {.topology = topology, .instance_streams = instance_streams_ != 0, .first = first, .count = held});
}

void Geometry::draw_indexed(gl::Topology topology, uint32_t first, uint32_t count, int32_t base_vertex) {
    IndexBuffer& indices = *state_.indices;
    const bool wide = indices.format() == D3DFMT_INDEX32;
    const uint32_t index_size = wide ? 4 : 2, held = wide ? indices.size() / 4 : indices.size() / 2;
    if (first >= held) return;
    gl::Draw draw{topology,
                  wide ? gl::IndexType::U32 : gl::IndexType::U16,
                  instance_streams_ != 0,
                  first,
                  std::min(count, held - first),
                  base_vertex};
    if (instance_streams_ && (state_.frequencies[0] & D3DSTREAMSOURCE_INDEXEDDATA))
        draw.instances = std::max(state_.frequencies[0] & frequency_value, 1U);
    const std::byte* first_index = indices.data() + first * index_size;

    bool needs_range = false;
    for (const unsigned stream : SetBits(used_streams_))
        needs_range |= buffer_of(stream)->changes_often() && !buffer_of(stream)->up_to_date();
    VertexRange range;
    if (needs_range) {
        gl::StreamedPrimitives primitives{topology, draw.count, draw.index_type, first_index};
        range = scan_indices(primitives);
        primitives.lowest_index = static_cast<uint32_t>(range.first);
        range = {range.first + base_vertex, range.last + base_vertex};
        if (stream_if_small(primitives, range)) return;
    }
    if (!bind_streams(needs_range ? &range : nullptr)) return;

    if (indices.changes_often() && !indices.up_to_date() && draw.count * index_size <= max_streamed_bytes)
        return recorder_.draw_streamed_indices(draw, first_index);
    if (gl::Buffer* copy = indices.prepare({first * index_size, (first + draw.count) * index_size})) {
        recorder_.set_indices(copy);
        recorder_.draw(draw);
    }
}

void Geometry::draw_user_memory(gl::StreamedPrimitives primitives, const void* vertices, uint32_t stride) {
    const VertexRange range = primitives.indices ? scan_indices(primitives) : VertexRange{0, primitives.count - 1};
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
