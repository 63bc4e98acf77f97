// Writes the steps that follow both shaders and fixed function: clipping, point size, coordinate wrapping, fog and the
// alpha test.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

struct VertexResult {
    std::string position;          // This is a vec4 in clip space.
    std::string clipped_position;  // This is the position in the space of the clip planes, if any are enabled.
    std::string point_size;        // This is a float, and is needed only for points.
};

bool needs_point_size(const Program& program);
void finish_vertex(Program& program, const VertexResult& result);

// Returns the expression for D3DRS_POINTSIZE.
std::string_view default_point_size(Program& program);

// `color` names a vec4 variable, which is changed.
void finish_pixel(Program& program, std::string_view color);

// Returns the unclamped fog factor at `distance`, where 1 means no fog.
std::string fog_equation(Program& program, FogEquation equation, std::string_view distance);
// Returns the same for the equation that a general program's state_fog_equation names.
std::string chosen_fog_equation(Program& program, std::string_view distance);

}  // namespace reglaze::shader
