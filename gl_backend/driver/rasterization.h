// How a driver covers pixels, where OpenGL leaves it a choice.
#pragma once

namespace reglaze::gl {

struct Rasterization {
    bool fractional_viewports = true;
    // In pixels, the least move that makes triangles own the centres on their left and top edges, and no others.
    float nudge_x = 0, nudge_y = 0;
    bool operator==(const Rasterization&) const = default;
};

}  // namespace reglaze::gl
