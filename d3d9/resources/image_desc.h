// Describes a texture or surface and its parts.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "d3d9/com/api.h"
#include "gl_backend/recording/textures.h"

namespace reglaze::d3d9 {

// Names one level of a texture, and for a cube also one face.
struct Subresource {
    uint8_t face = 0, level = 0;
};

struct Region {
    Subresource subresource;
    gl::Box box;
};

struct ImageDesc {
    D3DRESOURCETYPE type = D3DRTYPE_SURFACE;
    D3DFORMAT format = D3DFMT_UNKNOWN;
    D3DPOOL pool = D3DPOOL_DEFAULT;
    DWORD usage = 0;
    uint32_t width = 1, height = 1, depth = 1;
    uint32_t levels = 1;  // This counts only the levels that the game sees.
    D3DMULTISAMPLE_TYPE multisample = D3DMULTISAMPLE_NONE;
    DWORD quality = 0;
    bool lockable_target = false;

    bool operator==(const ImageDesc&) const = default;

    uint8_t faces() const { return type == D3DRTYPE_CUBETEXTURE ? 6 : 1; }
    uint32_t full_levels() const { return std::bit_width(std::max({width, height, depth})); }
    bool is_attachment() const { return usage & (D3DUSAGE_RENDERTARGET | D3DUSAGE_DEPTHSTENCIL); }
    bool is_plain_surface() const { return type == D3DRTYPE_SURFACE && !is_attachment(); }

    gl::Box extent(uint32_t level = 0) const {
        const auto shrunk = [level](uint32_t size) { return std::max(size >> level, 1U); };
        return {0, 0, 0, shrunk(width), shrunk(height), shrunk(depth)};
    }
    D3DSURFACE_DESC surface_desc(uint32_t level) const {
        return {format, D3DRTYPE_SURFACE, usage, pool, multisample, quality, extent(level).width, extent(level).height};
    }
    D3DVOLUME_DESC volume_desc(uint32_t level) const {
        const gl::Box size = extent(level);
        return {format, D3DRTYPE_VOLUME, usage, pool, size.width, size.height, size.depth};
    }
};

}  // namespace reglaze::d3d9
