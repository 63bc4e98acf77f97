// Implements Direct3D 9Ex's shared handles for textures and surfaces. Both functions throw std::bad_alloc.
#pragma once

#include <memory>

#include "d3d9/com/device_core.h"
#include "d3d9/resources/image_desc.h"

namespace reglaze::d3d9 {

class Storage;

// The handle is valid while the storage lives.
HANDLE share(const std::shared_ptr<Storage>& storage);
// Returns null unless the handle belongs to this device and matches the description.
std::shared_ptr<Storage> open_shared(DeviceCore& core, const ImageDesc& desc, HANDLE handle);

}  // namespace reglaze::d3d9
