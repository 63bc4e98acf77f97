// From render states to the backend's viewport, blending, depth, stencil and rasterisation.
#pragma once

#include "gl_backend/commands/draw_state.h"

namespace reglaze::d3d9 {

struct DeviceState;
class RenderTargets;

// Direct3D's pixel centres lie on whole coordinates, and OpenGL's half a pixel further on. The viewport makes up for
// that where it can, and otherwise the vertex program does.
bool shifts_vertices(const DeviceState& state, bool multisampled);
gl::Viewport viewport_of(const DeviceState& state, bool multisampled);
// `color_outputs` has a bit for each target that the pixel program writes.
gl::BlendState blend_state_of(const DeviceState& state, const RenderTargets& targets, unsigned color_outputs);
gl::DepthStencilState depth_stencil_state_of(const DeviceState& state, const RenderTargets& targets);
gl::RasterState raster_state_of(const DeviceState& state, const RenderTargets& targets);

// A bit for each user clip plane in force.
unsigned enabled_clip_planes(const DeviceState& state);

}  // namespace reglaze::d3d9
