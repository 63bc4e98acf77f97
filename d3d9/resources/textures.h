// Implements the COM objects of 2D, cube and volume textures.
#pragma once

#include <memory>

#include "d3d9/resources/base_texture.h"

namespace reglaze::d3d9 {

// Creates a texture of the type that the storage's description names. Throws std::bad_alloc.
Ref<BaseTexture> create_texture(std::shared_ptr<Storage> storage);

}  // namespace reglaze::d3d9
