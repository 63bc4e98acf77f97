// Finds out by drawing, on the render thread, what OpenGL leaves to the driver and has no query for.
#pragma once

#include <array>

#include "gl_backend/commands/program.h"
#include "gl_backend/driver/rasterization.h"
#include "gl_backend/rendering/state_cache.h"

namespace reglaze::gl {

class QueryTracker;

class Measurements {
public:
    Measurements(StateCache& state, QueryTracker& queries);

    // By how much one unit of glPolygonOffset moves a depth of this format.
    float depth_bias_unit(Format format);
    Rasterization rasterization();

private:
    struct Square {
        float edge = 1;  // its distance from the middle, in clip space
        float viewport_start = 0;
        float bias_units = 0;
    };
    // Of a target of two by two pixels, row by row; zero where the square does not cover it.
    using Depths = std::array<float, 4>;

    Depths draw(Format format, const Square& square);

    StateCache& state_;
    QueryTracker& queries_;
    Program square_, no_color_;
};

}  // namespace reglaze::gl
