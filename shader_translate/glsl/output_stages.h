// What follows both shaders and fixed function: clipping, point size, wrapping of coordinates, fog and the alpha test.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

struct VertexResult {
    std::string position;          // a vec4 in clip space
    std::string clipped_position;  // the same in the space of the clip planes; needed only if there are any
    std::string point_size;        // a float; needed only for points
};

void finish_vertex(Program& program, const VertexResult& result);

// D3DRS_POINTSIZE.
std::string_view default_point_size(Program& program);

// `color` names a vec4 variable, which is changed.
void finish_pixel(Program& program, std::string_view color);

// How much of its own colour is left to something at `distance`, before clamping.
std::string fog_equation(Program& program, FogEquation equation, std::string_view distance);

}  // namespace reglaze::shader
