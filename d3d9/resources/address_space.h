// Room in a 32-bit process. Textures must not take the last of it, since the driver cannot even compile a shader then.
// What gives way is the GPU's copies of managed textures, which many drivers keep in the process, and then their
// own memory, which is parked. That comes last, since some programs write through a lock's pointer after the unlock.
#pragma once

#include <cstdint>

#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

void evict_managed_textures(ResourceManager& resources) noexcept;

// These evict and park if they must, so no pointer into an unlocked managed texture may be in use. The first throws
// std::bad_alloc if that is not enough.
void make_room_in_memory(ResourceManager& resources, uint64_t bytes, D3DRESOURCETYPE type);
void make_room_to_use(ResourceManager& resources, uint64_t bytes) noexcept;
// For a buffer, or anything in the default pool. It asks for less, since a driver may keep these outside the process.
bool make_room_in_driver(ResourceManager& resources, uint64_t bytes) noexcept;

}  // namespace reglaze::d3d9
