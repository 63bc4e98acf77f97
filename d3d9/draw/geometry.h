// Passes a draw's vertices and indices to the backend. It binds the GPU's copies of buffers, or streams the data of
// buffers that change often.
#pragma once

#include "d3d9/com/api.h"
#include "d3d9/resources/byte_ranges.h"
#include "gl_backend/recording/merging.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct DeviceState;
class VertexBuffer;

// Both ends are included.
struct VertexRange {
    int64_t first = 0, last = 0;
};

class Geometry {
public:
    Geometry(gl::Recorder& recorder, const DeviceState& state) : recorder_(recorder), state_(state) {}

    // Matches the declaration with a program's inputs. Vertices in user memory replace all the streams.
    void update_layout(const shader::VertexInputs& inputs, bool user_memory);

    void draw(gl::Topology topology, uint32_t first, uint32_t count);
    void draw_indexed(gl::Topology topology, uint32_t first, uint32_t count, int32_t base_vertex);
    void draw_user_memory(gl::StreamedPrimitives primitives, const void* vertices, uint32_t stride);

    // Binds the streams, and returns how many of the `count` vertices starting at `first` lie inside them.
    uint32_t bind_vertices(uint32_t first, uint32_t count);

private:
    VertexBuffer* buffer_of(unsigned stream) const;
    bool stream_if_small(const gl::StreamedPrimitives& primitives, VertexRange range);
    bool bind_streams(const VertexRange* range);

    gl::Recorder& recorder_;
    const DeviceState& state_;
    uint32_t used_streams_ = 0, instance_streams_ = 0;
    std::array<uint32_t, gl::max_streams> reach_{};  // This is how many bytes of a vertex each stream reads.
};

}  // namespace reglaze::d3d9
