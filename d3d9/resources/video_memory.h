// The budget of the default pool. OpenGL has none, but programs allocate until Direct3D says no.
#pragma once

#include <cstdint>

#include "d3d9/com/device_core.h"

namespace reglaze::d3d9 {

// What GetAvailableTextureMem returns.
UINT available_video_memory(const DeviceCore& core);

// If not, creation returns D3DERR_OUTOFVIDEOMEMORY.
bool fits_video_memory(const DeviceCore& core, D3DPOOL pool, uint64_t bytes);

// Counts a resource against the budget while it lives, if it is in the default pool.
class VideoMemoryClaim {
public:
    VideoMemoryClaim(DeviceCore& core, D3DPOOL pool, uint64_t bytes)
        : used_(core.video_memory_used), bytes_(pool == D3DPOOL_DEFAULT ? bytes : 0) {
        used_ += bytes_;
    }
    VideoMemoryClaim(const VideoMemoryClaim&) = delete;
    VideoMemoryClaim& operator=(const VideoMemoryClaim&) = delete;
    ~VideoMemoryClaim() { used_ -= bytes_; }

private:
    uint64_t& used_;
    uint64_t bytes_;
};

}  // namespace reglaze::d3d9
