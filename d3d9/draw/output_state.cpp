#include "d3d9/draw/output_state.h"

#include <algorithm>
#include <cmath>

#include "d3d9/draw/enum_value.h"
#include "d3d9/draw/render_targets.h"
#include "d3d9/formats/color.h"
#include "d3d9/settings/settings.h"
#include "d3d9/state/driver_switches.h"

namespace reglaze::d3d9 {
namespace {

using gl::BlendFactor;

float finite(float value) { return std::isfinite(value) ? value : 0; }

gl::Compare compare_of(DWORD value) { return in_order(value, D3DCMP_NEVER, D3DCMP_ALWAYS, gl::Compare::Always); }

BlendFactor factor_of(DWORD value, BlendFactor fallback) {
    if (value == D3DBLEND_BLENDFACTOR) return BlendFactor::Constant;
    if (value == D3DBLEND_INVBLENDFACTOR) return BlendFactor::InverseConstant;
    return in_order(value, D3DBLEND_ZERO, D3DBLEND_SRCALPHASAT, fallback);
}

gl::BlendEquation equation_of(DWORD source, DWORD target, DWORD op) {
    const gl::BlendOp combine = in_order(op, D3DBLENDOP_ADD, D3DBLENDOP_MAX, gl::BlendOp::Add);
    if (source == D3DBLEND_BOTHSRCALPHA) return {BlendFactor::SourceAlpha, BlendFactor::InverseSourceAlpha, combine};
    if (source == D3DBLEND_BOTHINVSRCALPHA) return {BlendFactor::InverseSourceAlpha, BlendFactor::SourceAlpha, combine};
    return {factor_of(source, BlendFactor::One), factor_of(target, BlendFactor::Zero), combine};
}

gl::StencilFace stencil_face_of(DWORD compare, DWORD fail, DWORD depth_fail, DWORD pass) {
    const auto op = [](DWORD value) {
        return in_order(value, D3DSTENCILOP_KEEP, D3DSTENCILOP_DECR, gl::StencilOp::Keep);
    };
    return {compare_of(compare), op(fail), op(depth_fail), op(pass)};
}

bool tests_depth(const DeviceState& state, const RenderTargets& targets) {
    return state.render[D3DRS_ZENABLE] != D3DZB_FALSE && targets.depth();
}

}  // namespace

unsigned enabled_clip_planes(const DeviceState& state) {
    if (state.pretransformed() || (!state.render[D3DRS_CLIPPING] && state.software_processing())) return 0;
    return state.render[D3DRS_CLIPPLANEENABLE] & ((1U << shader::max_clip_planes) - 1);
}

bool shifts_vertices(const DeviceState& state, bool multisampled) {
    // A shifted viewport would clip away half the samples of its first row and column.
    return multisampled || state.rasterization != gl::Rasterization{};
}

gl::Viewport viewport_of(const DeviceState& state, bool multisampled) {
    const float half_pixel = shifts_vertices(state, multisampled) ? 0 : 0.5F;
    constexpr float least_depth_range = 0.001F;
    const D3DVIEWPORT9& v = state.viewport;
    const float scale = state.target_scale;
    gl::Viewport viewport{.x = (static_cast<float>(v.X) + half_pixel) * scale,
                          .y = (static_cast<float>(v.Y) + half_pixel) * scale,
                          .width = static_cast<float>(v.Width) * scale,
                          .height = static_cast<float>(v.Height) * scale,
                          .scissor = drawable_area(state).times(state.target_scale),
                          .line_width = scale};
    if (state.pretransformed()) return viewport;
    viewport.min_depth = saturate(v.MinZ);
    // Drivers widen an empty depth range, but only if it lies in the nearer half.
    const float widened = v.MinZ <= 0.5F ? v.MinZ + least_depth_range : v.MinZ;
    viewport.max_depth = saturate(v.MaxZ > v.MinZ ? v.MaxZ : widened);
    return viewport;
}

gl::BlendState blend_state_of(const DeviceState& state, const RenderTargets& targets, unsigned color_outputs) {
    constexpr std::array<unsigned, gl::max_color_targets> write_states{
        D3DRS_COLORWRITEENABLE, D3DRS_COLORWRITEENABLE1, D3DRS_COLORWRITEENABLE2, D3DRS_COLORWRITEENABLE3};
    const auto& r = state.render;
    gl::BlendState blend{.enabled = r[D3DRS_ALPHABLENDENABLE] != 0};
    for (unsigned index = 0; index < gl::max_color_targets; ++index) {
        const Surface* target = targets.color(index);
        if (!target) continue;
        blend.write_masks[index] = (color_outputs >> index & 1) ? r[write_states[index]] & 0xF : 0;
        if (blend.enabled && !target->format().has(trait::Alpha)) blend.opaque_targets |= 1 << index;
    }
    blend.dither = r[D3DRS_DITHERENABLE] && targets.color(0) && targets.color(0)->format().block_bytes <= 2;
    if (blend.enabled) {
        blend.color = blend.alpha = equation_of(r[D3DRS_SRCBLEND], r[D3DRS_DESTBLEND], r[D3DRS_BLENDOP]);
        if (r[D3DRS_SEPARATEALPHABLENDENABLE])
            blend.alpha = equation_of(r[D3DRS_SRCBLENDALPHA], r[D3DRS_DESTBLENDALPHA], r[D3DRS_BLENDOPALPHA]);
        blend.constant = to_vector(r[D3DRS_BLENDFACTOR]);
    }
    const D3DMULTISAMPLE_TYPE samples =
        targets.color(0) ? targets.color(0)->desc().MultiSampleType : D3DMULTISAMPLE_NONE;
    if (samples != D3DMULTISAMPLE_NONE)
        blend.alpha_to_coverage = state.alpha_to_coverage || coverage_replaces_alpha_test(state);
    if (samples > D3DMULTISAMPLE_NONMASKABLE) blend.sample_mask = r[D3DRS_MULTISAMPLEMASK];
    return blend;
}

gl::DepthStencilState depth_stencil_state_of(const DeviceState& state, const RenderTargets& targets) {
    const auto& r = state.render;
    gl::DepthStencilState tests;
    if (!targets.depth()) return tests;
    if (tests_depth(state, targets)) {
        tests.depth_test = true;
        tests.depth_write = r[D3DRS_ZWRITEENABLE] != 0;
        tests.depth_compare = compare_of(r[D3DRS_ZFUNC]);
    }
    if (r[D3DRS_STENCILENABLE] && targets.depth()->format().stencil_bits) {
        const DWORD bits = (1U << targets.depth()->format().stencil_bits) - 1;
        tests.stencil_test = true;
        tests.clockwise = tests.counter_clockwise =
            stencil_face_of(r[D3DRS_STENCILFUNC], r[D3DRS_STENCILFAIL], r[D3DRS_STENCILZFAIL], r[D3DRS_STENCILPASS]);
        if (r[D3DRS_TWOSIDEDSTENCILMODE])
            tests.counter_clockwise = stencil_face_of(r[D3DRS_CCW_STENCILFUNC], r[D3DRS_CCW_STENCILFAIL],
                                                      r[D3DRS_CCW_STENCILZFAIL], r[D3DRS_CCW_STENCILPASS]);
        tests.reference = r[D3DRS_STENCILREF] & bits;
        tests.read_mask = r[D3DRS_STENCILMASK] & bits;
        tests.write_mask = r[D3DRS_STENCILWRITEMASK] & bits;
    }
    const float low = state.render_float(D3DRS_ADAPTIVETESS_Z), high = state.render_float(D3DRS_ADAPTIVETESS_W);
    if (tests_depth_bounds(state) && low <= high) {
        tests.bounds_test = true;
        tests.min_bound = low;
        tests.max_bound = high;
    }
    return tests;
}

gl::RasterState raster_state_of(const DeviceState& state, const RenderTargets& targets) {
    const auto& r = state.render;
    const DWORD fill = r[D3DRS_FILLMODE];
    gl::RasterState raster{
        .cull = in_order(r[D3DRS_CULLMODE], D3DCULL_NONE, D3DCULL_CCW, gl::Cull::None),
        .fill = fill == D3DFILL_POINT       ? gl::Fill::Points
                : fill == D3DFILL_WIREFRAME ? gl::Fill::Wireframe
                                            : gl::Fill::Solid,
        .multisample = r[D3DRS_MULTISAMPLEANTIALIAS] != 0,
        .depth_clamp = state.pretransformed() && !tests_depth(state, targets),
        .smooth_lines = r[D3DRS_ANTIALIASEDLINEENABLE] != 0,
        .clip_planes = static_cast<uint8_t>(std::popcount(enabled_clip_planes(state))),
    };
    if (!tests_depth(state, targets)) return raster;
    if (targets.depth()->core().rules.has_z_bias) {
        raster.depth_bias = -static_cast<float>(r[z_bias_state]) * settings().zbias_step;
    } else {
        raster.depth_bias = finite(state.render_float(D3DRS_DEPTHBIAS));
        raster.slope_bias =
            finite(state.render_float(D3DRS_SLOPESCALEDEPTHBIAS)) * static_cast<float>(state.target_scale);
    }
    return raster;
}

}  // namespace reglaze::d3d9
