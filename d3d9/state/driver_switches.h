// Recognises the features that drivers added by giving a meaning to special values of ordinary states.
#pragma once

#include "d3d9/formats/format_table.h"
#include "d3d9/state/device_state.h"

namespace reglaze::d3d9 {

// These are values of D3DRS_POINTSIZE.
inline constexpr DWORD resolve_depth_command = 0x7FA05000;
inline constexpr DWORD coverage_on_command = four_cc("A2M1"), coverage_off_command = four_cc("A2M0");
inline constexpr DWORD instancing_command = four_cc("INST");
// These are values of D3DSAMP_MIPMAPLODBIAS.
inline constexpr DWORD fetch4_on_command = four_cc("GET4"), fetch4_off_command = four_cc("GET1");

// Returns whether Nvidia's alpha to coverage is on, which replaces the alpha test.
inline bool coverage_replaces_alpha_test(const DeviceState& state) {
    return state.render[D3DRS_ADAPTIVETESS_Y] == four_cc("ATOC") && state.render[D3DRS_ALPHATESTENABLE];
}

inline bool tests_depth_bounds(const DeviceState& state) {
    return state.render[D3DRS_ADAPTIVETESS_X] == four_cc("NVDB");
}

inline bool fetches_four(const DeviceState& state, unsigned slot) {
    const BaseTexture* texture = state.textures[slot].get();
    return (state.fetch4_samplers >> slot & 1) && texture && texture->format().has(trait::Fetch4) &&
           texture->type() == D3DRTYPE_TEXTURE && state.samplers[slot][D3DSAMP_MAGFILTER] == D3DTEXF_POINT;
}

}  // namespace reglaze::d3d9
