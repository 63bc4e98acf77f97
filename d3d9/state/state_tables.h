// Render, texture-stage and sampler states: their defaults, the state blocks that hold them, and what they affect.
#pragma once

#include <array>
#include <cstdint>

#include "d3d9/com/api.h"

namespace reglaze::d3d9 {

inline constexpr unsigned render_state_count = 256;
inline constexpr unsigned stage_state_count = D3DTSS_CONSTANT + 1;
inline constexpr unsigned sampler_state_count = D3DSAMP_DMAPOFFSET + 1;

// Render states that only Direct3D 8 has.
inline constexpr unsigned line_pattern_state = 10, z_visible_state = 30, edge_antialias_state = 40, z_bias_state = 47,
                          software_processing_state = 153, patch_segments_state = 164;

// A bit for each D3DSTATEBLOCKTYPE.
constexpr uint8_t block_bit(D3DSTATEBLOCKTYPE type) { return 1 << type; }

struct StateInfo {
    DWORD initial = 0;
    uint32_t dirty = 0;
    uint8_t blocks = 0;  // none for a number that is not a state
};

extern const std::array<StateInfo, render_state_count> render_states;
extern const std::array<StateInfo, stage_state_count> stage_states;
extern const std::array<StateInfo, sampler_state_count> sampler_states;

}  // namespace reglaze::d3d9
