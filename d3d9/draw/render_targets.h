// Tracks the surfaces that draws and clears write to.
#pragma once

#include <array>
#include <span>

#include "d3d9/resources/surface.h"
#include "gl_backend/commands/draw_state.h"

namespace reglaze::d3d9 {

struct DeviceState;

class RenderTargets {
public:
    RenderTargets(DeviceCore& core, DeviceState& state) : core_(core), state_(state) {}

    Surface* color(unsigned index) const { return color_[index].get(); }
    Surface* depth() const { return depth_.get(); }
    bool multisampled() const { return multisampled_; }
    // Returns how many samples a draw really covers for each sample that the game knows of.
    uint32_t oversampling() const { return oversampling_; }
    // Setting colour target 0 also resets the viewport and the scissor rectangle.
    void set_color(unsigned index, Surface* surface);
    void set_depth(Surface* surface);

    // Returns the images that draws write to. A bound surface that OpenGL could not use with the others is left out.
    gl::Targets prepare();
    HRESULT clear(std::span<const D3DRECT> rects, DWORD flags, D3DCOLOR color, float depth, DWORD stencil);
    // Copies the first sample of the depth buffer into the depth texture on sampler 0.
    void resolve_depth();

private:
    void changed();
    void update_enhancement();
    void refresh_images();
    gl::Image depth_for(gl::Image color) const;

    DeviceCore& core_;
    DeviceState& state_;
    std::array<Ref<Surface>, gl::max_color_targets> color_;
    Ref<Surface> depth_;
    gl::Targets images_;
    bool multisampled_ = false;
    uint32_t oversampling_ = 1;
};

// Returns the viewport, clipped to the scissor rectangle if the scissor test is on.
gl::Rect drawable_area(const DeviceState& state);

}  // namespace reglaze::d3d9
