// Applies the render_scale and multisampling settings to screen-sized render targets and depth buffers, without the
// game's knowledge.
#pragma once

#include "d3d9/resources/image_desc.h"
#include "d3d9/resources/resource_manager.h"

namespace reglaze::d3d9 {

struct Enhancement {
    uint8_t scale = 1;    // Each of the game's pixels is this many real pixels wide and high.
    uint8_t samples = 1;  // This is above 1 only where the game asked for no multisampling.
};

Enhancement enhancement_of(const ResourceManager& resources, const ImageDesc& desc);

}  // namespace reglaze::d3d9
