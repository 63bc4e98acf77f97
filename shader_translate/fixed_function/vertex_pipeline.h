// Implements the fixed-function vertex pipeline.
#pragma once

#include "shader_translate/fixed_function/keys.h"
#include "shader_translate/glsl/program.h"

namespace reglaze::shader {

// Both the specialised and the general program are made of these.

// D3DTTFF_COUNT1 transforms nothing, as on Nvidia.
constexpr bool is_counted(const CoordinateKey& key) { return key.count >= 2 && key.count <= 4; }
std::string fog_distance(std::string_view eye_position, bool range_fog);
// Returns `size` under D3DRS_POINTSCALEENABLE.
std::string scale_point(Program& program, std::string_view size, std::string_view eye_position);

void write_vertex_pipeline(Program& program, const FixedVertexKey& key);

}  // namespace reglaze::shader
