// The shape of the stream ring, on which both threads agree.
#pragma once

#include <cstdint>

namespace reglaze::gl {

inline constexpr uint32_t stream_segment_bytes = 1 << 20;
inline constexpr uint32_t stream_segments = 8;
inline constexpr uint32_t stream_bytes = stream_segments * stream_segment_bytes;
// By how many segments the GPU may trail the render thread. The rest are the program's lead over the render thread.
inline constexpr uint32_t stream_gpu_lag = 3;

}  // namespace reglaze::gl
