#include "d3d9/state/device_state.h"

#include "d3d9/state/matrix.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

template <size_t Count>
void set_defaults(std::array<DWORD, Count>& values, const std::array<StateInfo, Count>& table) {
    for (size_t i = 0; i < Count; ++i) values[i] = table[i].initial;
}

}  // namespace

DeviceState::DeviceState(const DeviceCore& core)
    : software_only(core.creation.BehaviorFlags & D3DCREATE_SOFTWARE_VERTEXPROCESSING),
      mixed_processing(core.creation.BehaviorFlags & D3DCREATE_MIXED_VERTEXPROCESSING),
      rasterization(gl::driver_info()->rasterization) {
    set_defaults(render, render_states);
    render[D3DRS_POINTSIZE_MAX] = std::bit_cast<DWORD>(gl::driver_info()->max_point_size);
    render[software_processing_state] = software_only;
    if (core.rules.min_point_size_starts_at_zero) render[D3DRS_POINTSIZE_MIN] = 0;

    for (unsigned stage = 0; stage < stages.size(); ++stage) {
        set_defaults(stages[stage], stage_states);
        stages[stage][D3DTSS_TEXCOORDINDEX] = stage;
    }
    stages[0][D3DTSS_COLOROP] = D3DTOP_MODULATE;
    stages[0][D3DTSS_ALPHAOP] = D3DTOP_SELECTARG1;
    for (auto& sampler : samplers) set_defaults(sampler, sampler_states);

    transforms.fill(identity_matrix());
    frequencies.fill(1);
    const bool large = (software_only || mixed_processing) && core.rules.has_software_vertex_caps;
    vertex_floats.resize(large ? shader::software_vertex_constants : shader::hardware_vertex_constants);
}

}  // namespace reglaze::d3d9
