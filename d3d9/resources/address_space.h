// Keeps address space free in a 32-bit process, since a driver without any cannot even compile a shader. First the
// GPU's copies of managed textures are evicted, because many drivers keep them in the process. Then the textures' own
// memory is paged out. That comes last, since some games write through a lock's pointer after unlocking.
#pragma once

#include <cstdint>

#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

void evict_managed_textures(ResourceManager& resources) noexcept;

// These evict and page out textures if necessary, so no pointer into an unlocked managed texture may be in use. The
// first throws std::bad_alloc if that frees too little.
void make_room_in_memory(ResourceManager& resources, uint64_t bytes, D3DRESOURCETYPE type);
void make_room_to_use(ResourceManager& resources, uint64_t bytes) noexcept;
// Makes room for a buffer or a default-pool resource. It requires less headroom, since a driver may keep these outside
// the process.
bool make_room_in_driver(ResourceManager& resources, uint64_t bytes) noexcept;

}  // namespace reglaze::d3d9
