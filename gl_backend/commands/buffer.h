// How both threads refer to a buffer of vertices or indices.
#pragma once

#include <cstdint>

namespace reglaze::gl {

struct Buffer {
    const uint32_t size;
    const bool dynamic;
    uint32_t name = 0;  // Only the render thread uses this. It is the name of the GL buffer.
};

}  // namespace reglaze::gl
