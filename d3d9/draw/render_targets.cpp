#include "d3d9/draw/render_targets.h"

#include <algorithm>
#include <utility>

#include "d3d9/formats/color.h"
#include "d3d9/resources/boxes.h"
#include "d3d9/resources/copies.h"
#include "d3d9/resources/storage.h"
#include "d3d9/state/fields.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"
#include "gl_backend/recording/transfers.h"

namespace reglaze::d3d9 {
namespace {

constexpr int64_t largest_coordinate = 1 << 15;

gl::Rect within(const gl::Rect& rect, const Surface& surface) {
    return cut(rect, 0, 0, surface.desc().Width, surface.desc().Height);
}

bool has_area(const gl::Rect& rect) { return rect.width > 0 && rect.height > 0; }

bool is_smaller(const Surface& a, const Surface& b) {
    return a.desc().Width < b.desc().Width || a.desc().Height < b.desc().Height;
}

bool is_single_pixel(const Surface& surface) { return surface.desc().Width == 1 && surface.desc().Height == 1; }

unsigned samples_of(gl::Image image) { return gl::desc_of(*image.texture).samples; }

}  // namespace

gl::Rect drawable_area(const DeviceState& state) {
    const D3DVIEWPORT9& v = state.viewport;
    const gl::Rect area =
        cut({0, 0, largest_coordinate, largest_coordinate}, v.X, v.Y, int64_t{v.X} + v.Width, int64_t{v.Y} + v.Height);
    return state.render[D3DRS_SCISSORTESTENABLE] ? cut(area, state.scissor) : area;
}

void RenderTargets::changed() {
    state_.dirty |= dirty::TargetImages | dirty::Blend | dirty::DepthStencil | dirty::Raster | dirty::PixelProgram;
    const bool multisampled = color_[0] && color_[0]->desc().MultiSampleType != D3DMULTISAMPLE_NONE;
    if (std::exchange(multisampled_, multisampled) != multisampled)
        state_.dirty |= dirty::VertexProgram | dirty::Viewport;
}

// A NULL or 1x1 colour target is bound only so that depth can be drawn, so the depth buffer decides the scale.
void RenderTargets::update_enhancement() {
    const Surface* sizing = color_[0].get();
    if (!sizing || (depth_ && (sizing->format().gl_format == gl::Format::None || is_single_pixel(*sizing))))
        sizing = depth_.get();
    const Enhancement added = sizing ? sizing->storage().gpu_copy().enhancement() : Enhancement{};
    oversampling_ = added.scale * added.scale * added.samples;
    if (std::exchange(state_.target_scale, added.scale) != added.scale)
        state_.dirty |= dirty::Viewport | dirty::VertexScene | dirty::PixelScene;
}

void RenderTargets::set_color(unsigned index, Surface* surface) {
    if (field::replace(color_[index], Ref(surface))) changed();
    if (index != 0 || !surface) return;
    update_enhancement();
    const D3DSURFACE_DESC& desc = surface->desc();
    field::Viewport::set(state_, 0, {0, 0, desc.Width, desc.Height, 0, 1});
    field::Scissor::set(state_, 0, {0, 0, static_cast<LONG>(desc.Width), static_cast<LONG>(desc.Height)});
}

void RenderTargets::set_depth(Surface* surface) {
    if (field::replace(depth_, Ref(surface))) changed();
    update_enhancement();
}

void RenderTargets::refresh_images() {
    for (unsigned index = 0; index < color_.size(); ++index)
        images_.color[index] = color_[index] ? color_[index]->prepare_drawing() : gl::Image{};
    images_.depth = depth_ ? depth_->prepare_drawing() : gl::Image{};
    state_.dirty &= ~dirty::TargetImages;
}

// To the game both surfaces match, but only one of them may have been scaled or multisampled by the player's settings.
gl::Image RenderTargets::depth_for(gl::Image color) const {
    const gl::TextureDesc &wanted = gl::desc_of(*color.texture), &own = gl::desc_of(*images_.depth.texture);
    const bool match = wanted.samples == own.samples && wanted.scale == own.scale;
    if (match || color_[0]->desc().MultiSampleType != depth_->desc().MultiSampleType) return images_.depth;
    try {
        return depth_->storage().gpu_copy().depth_matching(wanted);
    } catch (const std::bad_alloc&) {
        return images_.depth;
    }
}

gl::Targets RenderTargets::prepare() {
    if (state_.dirty & dirty::TargetImages) refresh_images();
    gl::Targets targets = images_;
    targets.srgb = state_.render[D3DRS_SRGBWRITEENABLE] && color_[0] && color_[0]->format().has(trait::Srgb);
    if (!targets.color[0].texture || !targets.depth.texture) return targets;

    // OpenGL draws only where all attachments overlap, and needs them to have the same sample count.
    const bool tests = state_.render[D3DRS_ZENABLE] || state_.render[D3DRS_STENCILENABLE];
    if (is_single_pixel(*color_[0]) && !(state_.render[D3DRS_COLORWRITEENABLE] & 0xF)) {
        targets.color[0] = {};
        return targets;
    }
    targets.depth = depth_for(targets.color[0]);
    if (samples_of(targets.color[0]) != samples_of(targets.depth)) {
        if (tests)
            log::unsupported(
                "The depth buffer and the render target differ in multisampling, so draws ignore the depth buffer");
        targets.depth = {};
    } else if (!tests && is_smaller(*depth_, *color_[0])) {
        targets.depth = {};
    }
    return targets;
}

HRESULT RenderTargets::clear(std::span<const D3DRECT> rects, DWORD flags, D3DCOLOR color, float depth, DWORD stencil) {
    const bool clears_depth = flags & D3DCLEAR_ZBUFFER, clears_stencil = flags & D3DCLEAR_STENCIL;
    if ((clears_depth || clears_stencil) && !depth_) return D3DERR_INVALIDCALL;
    gl::Recorder& recorder = core_.recorder;
    recorder.set(prepare());

    const auto clear_area = [&](const gl::Rect& area) {
        for (unsigned index = 0; index < color_.size(); ++index) {
            const gl::Image image = images_.color[index];
            if (!(flags & D3DCLEAR_TARGET) || !image.texture || !has_area(within(area, *color_[index]))) continue;
            const bool srgb = state_.render[D3DRS_SRGBWRITEENABLE] && color_[index]->format().has(trait::Srgb);
            gl::clear_color(recorder, image, within(area, *color_[index]), to_vector(color), srgb);
        }
        if (!(clears_depth || clears_stencil) || !images_.depth.texture || !has_area(within(area, *depth_))) return;
        const gl::DepthStencilClear values{clears_depth, clears_stencil, saturate(depth),
                                           static_cast<uint8_t>(stencil)};
        gl::clear_depth_stencil(recorder, images_.depth, within(area, *depth_), values);
        for (const auto& matching : depth_->storage().gpu_copy().matching_depths())
            gl::clear_depth_stencil(recorder, {matching.get()}, within(area, *depth_), values);
    };
    const gl::Rect area = drawable_area(state_);
    if (rects.empty()) clear_area(area);
    for (const D3DRECT& rect : rects) clear_area(cut(area, rect.x1, rect.y1, rect.x2, rect.y2));
    return D3D_OK;
}

void RenderTargets::resolve_depth() {
    BaseTexture* texture = state_.textures[0].get();
    if (depth_ && texture) d3d9::resolve_depth(*depth_, *texture);
}

}  // namespace reglaze::d3d9
