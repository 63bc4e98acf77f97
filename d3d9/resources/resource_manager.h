// The bookkeeping that the buffers, textures and surfaces of one device share. It outlives all of them, and is used
// under the device's lock.
#pragma once

#include <unordered_set>

#include "d3d9/com/device_core.h"
#include "d3d9/dirty/flags.h"
#include "d3d9/resources/memory_recycler.h"
#include "d3d9/resources/palettes.h"

namespace reglaze::d3d9 {

class Storage;

struct ResourceManager {
    ResourceManager(DeviceCore& device_core, DirtyFlags& device_flags) : core(device_core), flags(device_flags) {}

    DeviceCore& core;
    // A resource marks these when the next draw has to prepare it again, so that draws need not ask each resource.
    DirtyFlags& flags;

    Palettes palettes;
    MemoryRecycler memory_recycler;
    std::unordered_set<Storage*> managed_textures;
    uint64_t video_memory_used = 0;
    // This is the size of the device's own back buffer.
    uint32_t screen_width = 0, screen_height = 0;
};

}  // namespace reglaze::d3d9
