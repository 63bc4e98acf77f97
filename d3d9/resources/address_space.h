// Room in a 32-bit process. Textures must not take the last of it, since the driver cannot even compile a shader then.
// What gives way is the GPU's copies of managed textures, which many drivers keep in the process.
#pragma once

#include <cstdint>

#include "d3d9/com/device_core.h"

namespace reglaze::d3d9 {

void evict_managed_textures(DeviceCore& core) noexcept;

// These evict if they must. The first throws std::bad_alloc if that is not enough.
void make_room_in_memory(DeviceCore& core, uint64_t bytes, D3DRESOURCETYPE type);
void make_room_for_gpu_copy(DeviceCore& core, uint64_t bytes) noexcept;

}  // namespace reglaze::d3d9
