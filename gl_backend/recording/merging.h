// How the geometry of consecutive draws is joined. The recorder checks that the state is the same, and moves the data.
#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "gl_backend/commands/draw_state.h"

namespace reglaze::gl {

// Says which vertices of a streamed draw make up its primitives.
struct StreamedPrimitives {
    Topology topology = Topology::Triangles;
    uint32_t count = 0;  // It counts indices or, if there are none, vertices.
    IndexType index_type = IndexType::None;
    const void* indices = nullptr;
    uint32_t lowest_index = 0;  // This is the index of the first streamed vertex.
};

// Joins small streamed draws of any topology into one indexed list.
class PrimitiveList {
public:
    static constexpr uint32_t max_vertices = 1 << 16;
    static constexpr uint32_t max_indices = 12 << 10;

    // Returns points, lines or triangles.
    static Topology list_of(Topology topology);

    void start(Topology topology) {
        topology_ = list_of(topology);
        vertices_ = size_ = 0;
        sequential_ = true;
    }
    bool accepts(const StreamedPrimitives& primitives, uint32_t vertex_count) const {
        return list_of(primitives.topology) == topology_ && vertices_ + vertex_count <= max_vertices &&
               size_ + 3 * uint64_t{primitives.count} <= max_indices;
    }
    // Each primitive keeps its winding and its first vertex, which flat shading uses.
    void append(const StreamedPrimitives& primitives, uint32_t vertex_count);

    Topology topology() const { return topology_; }
    std::span<const uint16_t> indices() const { return {indices_.data(), size_}; }
    bool sequential() const { return sequential_; }  // The indices are 0, 1, 2 and so on.

private:
    template <class IndexAt>
    void append_primitives(Topology topology, uint32_t count, IndexAt index_at);

    Topology topology_ = Topology::Triangles;
    uint32_t vertices_ = 0, size_ = 0;
    bool sequential_ = true;
    std::array<uint16_t, max_indices> indices_;
};

// Returns whether `next` takes up a list where `draw` leaves off.
bool continues(const Draw& draw, const Draw& next);

}  // namespace reglaze::gl
