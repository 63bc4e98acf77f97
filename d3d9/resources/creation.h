// Implements the rules for creating textures and surfaces.
#pragma once

#include "d3d9/resources/image_desc.h"
#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

// These take the description as the game gave it, where 0 levels means a full mipmap chain. `shared` may be null.
HRESULT create_texture(ResourceManager& resources, const ImageDesc& desc, IDirect3DBaseTexture9** out,
                       HANDLE* shared) noexcept;
HRESULT create_surface(ResourceManager& resources, const ImageDesc& desc, IDirect3DSurface9** out,
                       HANDLE* shared) noexcept;

}  // namespace reglaze::d3d9
