// What a device can do: everything of a shader model 3 card, without patches.
#pragma once

#include <cstdint>

#include "d3d9/com/api.h"

namespace reglaze::gl {
struct DriverInfo;
}

namespace reglaze::d3d9 {

// All but the device's type and the adapter's numbers. `shader_model` is the highest that is offered, from 0 to 3.
D3DCAPS9 describe_caps(const gl::DriverInfo& driver, uint32_t shader_model);

// What a device that only processes vertices in software reports instead.
void use_software_vertex_caps(D3DCAPS9& caps);

}  // namespace reglaze::d3d9
