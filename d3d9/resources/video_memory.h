// Keeps a budget for the default pool. OpenGL has no such limit, but games allocate until Direct3D refuses.
#pragma once

#include <cstdint>

#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

// Returns the value for GetAvailableTextureMem.
UINT available_video_memory(const ResourceManager& resources);

// If this returns false, creation fails with D3DERR_OUTOFVIDEOMEMORY.
bool fits_video_memory(const ResourceManager& resources, D3DPOOL pool, uint64_t bytes);

// Counts a resource against the budget while it lives, if it is in the default pool.
class VideoMemoryReservation {
public:
    VideoMemoryReservation(ResourceManager& resources, D3DPOOL pool, uint64_t bytes)
        : used_(resources.video_memory_used), bytes_(pool == D3DPOOL_DEFAULT ? bytes : 0) {
        used_ += bytes_;
    }
    VideoMemoryReservation(const VideoMemoryReservation&) = delete;
    VideoMemoryReservation& operator=(const VideoMemoryReservation&) = delete;
    ~VideoMemoryReservation() { used_ -= bytes_; }

private:
    uint64_t& used_;
    uint64_t bytes_;
};

}  // namespace reglaze::d3d9
