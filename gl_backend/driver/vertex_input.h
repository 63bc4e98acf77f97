// Tells GL where vertices and indices come from, with or without separate attribute formats and bindings.
#pragma once

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

class VertexInput {
public:
    VertexInput();

    // `changed_streams` has a bit for each stream that may differ from last time.
    void apply(const DrawState& wanted, bool layout_changed, uint32_t changed_streams, bool force);
    void apply_indices(const Buffer* buffer, bool force);
    // GL unbinds a buffer that is deleted.
    void forget(const Buffer* buffer);

private:
    // Enables and disables attributes, and returns a bit for each that is enabled and has changed.
    uint32_t apply_layout(const VertexLayout& wanted, bool force);
    void apply_stream(unsigned slot, const VertexStream& wanted, bool force);
    void set_pointer(unsigned location);

    const bool has_bindings_;
    VertexArrayName vertex_array_;
    VertexLayout layout_{};
    std::array<VertexStream, max_streams> streams_{};
    const Buffer* indices_ = nullptr;
    uint32_t enabled_ = 0;
    // Without separate bindings, a divisor belongs to the attribute.
    std::array<uint32_t, shader::max_vertex_inputs> divisors_{};
    const Buffer* array_buffer_ = nullptr;
};

}  // namespace reglaze::gl
