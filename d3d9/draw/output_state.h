// Converts render states to the backend's viewport, blend, depth-stencil and raster state.
#pragma once

#include "gl_backend/commands/draw_state.h"

namespace reglaze::d3d9 {

struct DeviceState;
class RenderTargets;

// Returns whether the vertex program must apply the half-pixel shift. Direct3D's pixel centres lie on whole coordinates
// and OpenGL's lie half a pixel further on. The viewport makes up for that wherever it can.
bool shifts_vertices(const DeviceState& state, bool multisampled);
gl::Viewport viewport_of(const DeviceState& state, bool multisampled);
// `color_outputs` has a bit for each target that the pixel program writes.
gl::BlendState blend_state_of(const DeviceState& state, const RenderTargets& targets, unsigned color_outputs);
gl::DepthStencilState depth_stencil_state_of(const DeviceState& state, const RenderTargets& targets);
gl::RasterState raster_state_of(const DeviceState& state, const RenderTargets& targets);

// Returns a bit for each user clip plane that is in effect.
unsigned enabled_clip_planes(const DeviceState& state);

}  // namespace reglaze::d3d9
