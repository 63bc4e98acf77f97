// Finds the vertices that indices use. The range that games pass is often wrong, because hardware ignores it.
#pragma once

#include <cstdint>

#include "gl_backend/commands/draw_state.h"

namespace reglaze::d3d9 {

// Both ends are included.
struct VertexRange {
    int64_t first = 0, last = 0;
};

// `indices` need not be aligned.
VertexRange scan_indices(gl::IndexType type, const void* indices, uint32_t count);

}  // namespace reglaze::d3d9
