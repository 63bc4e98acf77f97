// Passes a draw's vertices and indices to the backend. It binds the GPU's copies of buffers, or streams the data of
// buffers that change often.
#pragma once

#include <optional>

#include "d3d9/com/api.h"
#include "d3d9/resources/byte_ranges.h"
#include "d3d9/resources/index_range.h"
#include "gl_backend/recording/merging.h"

namespace reglaze::gl {
class Recorder;
}

namespace reglaze::d3d9 {

struct DeviceState;
class IndexBuffer;
class VertexBuffer;

class Geometry {
public:
    Geometry(gl::Recorder& recorder, const DeviceState& state) : recorder_(recorder), state_(state) {}

    // Matches the declaration with a program's inputs. Vertices in user memory replace all the streams.
    void update_layout(const shader::VertexInputs& inputs, bool user_memory);

    void draw(gl::Topology topology, uint32_t first, uint32_t count);
    void draw_indexed(gl::Topology topology, uint32_t first, uint32_t count, int32_t base_vertex);
    void draw_user_memory(gl::StreamedPrimitives primitives, const void* vertices, uint32_t stride);

    // Binds the streams so that `count` vertices from `first` on can be captured, and returns the number that the first
    // of them then has. Returns nothing if they do not all lie inside the streams.
    std::optional<uint32_t> bind_for_capture(uint32_t first, uint32_t count);

private:
    // Says which vertices a draw reads.
    struct Reads {
        std::optional<VertexRange> vertices;  // The draw reads no others, but it may read fewer unless `exact` is set.
        bool exact = false;
        uint32_t instances = 1;
    };

    VertexBuffer& buffer_of(unsigned stream) const;
    uint32_t divisor_of(unsigned stream) const;
    uint32_t vertices_in_streams(uint32_t first, uint32_t count) const;
    uint32_t stale_changing_streams(uint32_t vertices);
    std::optional<ByteRange> bytes_read(unsigned stream, const Reads& reads) const;
    bool draw_as_list(const gl::StreamedPrimitives& primitives, VertexRange range);
    std::optional<int64_t> bind_streams(uint32_t streams, const Reads& reads, std::optional<int64_t> first_vertex);
    void submit(gl::Draw draw, const Reads& reads, uint32_t stale_streams, IndexBuffer* indices);

    gl::Recorder& recorder_;
    const DeviceState& state_;
    uint32_t used_streams_ = 0, instance_streams_ = 0;
    std::array<uint32_t, gl::max_streams> reach_{};  // This is how many bytes of a vertex each stream reads.
};

}  // namespace reglaze::d3d9
