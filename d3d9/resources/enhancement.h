// Detail that the player adds to screen-sized render targets and depth buffers, and that the program is not told of.
#pragma once

#include "d3d9/resources/image_desc.h"
#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

struct Enhancement {
    uint8_t scale = 1;    // real pixels along each side of one of the program's
    uint8_t samples = 1;  // more only where the program asked for no multisampling
};

Enhancement enhancement_of(const ResourceManager& resources, const ImageDesc& desc);

}  // namespace reglaze::d3d9
