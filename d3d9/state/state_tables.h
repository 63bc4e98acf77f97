// Lists the render, texture-stage and sampler states with their defaults, the state blocks that hold them, and the
// dirty flags that they set.
#pragma once

#include <array>
#include <cstdint>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

inline constexpr unsigned render_state_count = 256;
inline constexpr unsigned stage_state_count = D3DTSS_CONSTANT + 1;
inline constexpr unsigned sampler_state_count = D3DSAMP_DMAPOFFSET + 1;

// Only Direct3D 8 has these render states.
inline constexpr unsigned line_pattern_state = 10, z_visible_state = 30, edge_antialias_state = 40, z_bias_state = 47,
                          software_processing_state = 153, patch_segments_state = 164;

// Returns the bit that stands for a D3DSTATEBLOCKTYPE.
constexpr uint8_t block_bit(D3DSTATEBLOCKTYPE type) { return 1 << type; }

struct StateInfo {
    DWORD initial = 0;
    uint32_t dirty = 0;
    uint8_t blocks = 0;  // This is zero for a number that is not a state.
};

extern const std::array<StateInfo, render_state_count> render_states;
extern const std::array<StateInfo, stage_state_count> stage_states;
extern const std::array<StateInfo, sampler_state_count> sampler_states;

}  // namespace reglaze::d3d9
