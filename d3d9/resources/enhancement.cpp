#include "d3d9/resources/enhancement.h"

#include <algorithm>

#include "d3d9/formats/format_support.h"
#include "d3d9/settings/settings.h"
#include "gl_backend/driver/driver_info.h"

namespace reglaze::d3d9 {
namespace {

// Smaller targets hold shadow maps and blur passes, whose shaders depend on the size of a texel.
bool is_screen_sized(const ResourceManager& resources, const ImageDesc& desc) {
    return desc.is_attachment() && desc.faces() == 1 && desc.levels == 1 && !(desc.usage & D3DUSAGE_AUTOGENMIPMAP) &&
           desc.width == resources.screen_width && desc.height == resources.screen_height;
}

uint8_t most_samples_up_to(uint32_t wanted) {
    for (uint32_t count = wanted; count > 1; --count) {
        if (const uint8_t offered = sample_count(static_cast<D3DMULTISAMPLE_TYPE>(count), 0)) return offered;
    }
    return 1;
}

}  // namespace

Enhancement enhancement_of(const ResourceManager& resources, const ImageDesc& desc) {
    if (!is_screen_sized(resources, desc)) return {};
    const uint32_t largest_scale = gl::driver_info()->max_texture_size / std::max(desc.width, desc.height);
    const bool may_multisample = desc.type == D3DRTYPE_SURFACE && desc.multisample == D3DMULTISAMPLE_NONE;
    return {static_cast<uint8_t>(std::min(settings().render_scale, largest_scale)),
            most_samples_up_to(may_multisample ? settings().multisampling : 0)};
}

}  // namespace reglaze::d3d9
