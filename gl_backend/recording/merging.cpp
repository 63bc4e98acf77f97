#include "gl_backend/recording/merging.h"

#include <cstring>

namespace reglaze::gl {
namespace {

// A game's indices need not be aligned.
template <class Index>
uint32_t read_index(const void* indices, uint32_t position) {
    Index index = 0;
    std::memcpy(&index, static_cast<const std::byte*>(indices) + position * sizeof index, sizeof index);
    return index;
}

uint32_t corners_of(Topology list) { return list == Topology::Triangles ? 3 : list == Topology::Lines ? 2 : 1; }

}  // namespace

Topology PrimitiveList::list_of(Topology topology) {
    if (topology == Topology::LineStrip) return Topology::Lines;
    return topology > Topology::Triangles ? Topology::Triangles : topology;
}

template <class IndexAt>
void PrimitiveList::append_primitives(Topology topology, uint32_t count, IndexAt index_at) {
    uint16_t* out = indices_.data() + size_;
    const auto put = [&](auto... positions) { ((*out++ = static_cast<uint16_t>(index_at(positions))), ...); };
    switch (topology) {
    case Topology::LineStrip:
        for (uint32_t i = 0; i + 1 < count; ++i) put(i, i + 1);
        break;
    case Topology::TriangleStrip:
        for (uint32_t i = 0; i + 2 < count; ++i) put(i, i + 1 + i % 2, i + 2 - i % 2);
        break;
    case Topology::TriangleFan:
        for (uint32_t i = 1; i + 1 < count; ++i) put(i, i + 1, 0U);
        break;
    default:
        // A draw that was cut short at the end of its indices must not lend a corner to the next.
        for (uint32_t i = 0, whole = count - count % corners_of(topology); i < whole; ++i) put(i);
    }
    size_ = static_cast<uint32_t>(out - indices_.data());
}

void PrimitiveList::append(const StreamedPrimitives& primitives, uint32_t vertex_count) {
    const uint32_t base = vertices_ - primitives.lowest_index;
    const void* indices = primitives.indices;
    const auto add = [&](auto index_at) { append_primitives(primitives.topology, primitives.count, index_at); };
    switch (primitives.index_type) {
    case IndexType::None: add([base](uint32_t i) { return base + i; }); break;
    case IndexType::U16: add([=](uint32_t i) { return base + read_index<uint16_t>(indices, i); }); break;
    case IndexType::U32: add([=](uint32_t i) { return base + read_index<uint32_t>(indices, i); }); break;
    }
    vertices_ += vertex_count;
    sequential_ &= primitives.index_type == IndexType::None && primitives.topology == topology_;
}

bool continues(const Draw& draw, const Draw& next) {
    return next.first == draw.first + draw.count && next.topology == draw.topology &&
           draw.topology == PrimitiveList::list_of(draw.topology) && draw.count % corners_of(draw.topology) == 0 &&
           next.index_type == draw.index_type && next.base_vertex == draw.base_vertex && draw.instances == 1 &&
           next.instances == 1 && uint64_t{draw.count} + next.count < (1U << 30);
}

}  // namespace reglaze::gl
