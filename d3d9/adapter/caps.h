// Builds the device's caps, which are those of a shader model 3 card without patches.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"

namespace reglaze::gl {
struct DriverInfo;
}

namespace reglaze::d3d9 {

// Fills in everything but the device type and the adapter numbers. `shader_model` is the highest to report, from 0 to
// 3.
D3DCAPS9 describe_caps(const gl::DriverInfo& driver, uint32_t shader_model);

// Changes the caps to those of a device that processes vertices only in software.
void use_software_vertex_caps(D3DCAPS9& caps);

}  // namespace reglaze::d3d9
