#include "gl_backend/driver/state_calls.h"

#include <glad/gl.h>

#include <algorithm>

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

constexpr std::array<GLenum, 13> blend_factors{GL_ZERO,
                                               GL_ONE,
                                               GL_SRC_COLOR,
                                               GL_ONE_MINUS_SRC_COLOR,
                                               GL_SRC_ALPHA,
                                               GL_ONE_MINUS_SRC_ALPHA,
                                               GL_DST_ALPHA,
                                               GL_ONE_MINUS_DST_ALPHA,
                                               GL_DST_COLOR,
                                               GL_ONE_MINUS_DST_COLOR,
                                               GL_SRC_ALPHA_SATURATE,
                                               GL_CONSTANT_COLOR,
                                               GL_ONE_MINUS_CONSTANT_COLOR};
constexpr std::array<GLenum, 5> blend_ops{GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
constexpr std::array<GLenum, 8> comparisons{GL_NEVER,   GL_LESS,     GL_EQUAL,  GL_LEQUAL,
                                            GL_GREATER, GL_NOTEQUAL, GL_GEQUAL, GL_ALWAYS};
constexpr std::array<GLenum, 8> stencil_ops{GL_KEEP, GL_ZERO,   GL_REPLACE,   GL_INCR,
                                            GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP};
constexpr std::array<GLenum, 3> fill_modes{GL_FILL, GL_LINE, GL_POINT};

static_assert(blend_factors[static_cast<size_t>(BlendFactor::InverseConstant)] == GL_ONE_MINUS_CONSTANT_COLOR);
static_assert(blend_ops[static_cast<size_t>(BlendOp::Max)] == GL_MAX);
static_assert(comparisons[static_cast<size_t>(Compare::Always)] == GL_ALWAYS);
static_assert(stencil_ops[static_cast<size_t>(StencilOp::DecrementWrap)] == GL_DECR_WRAP);
static_assert(fill_modes[static_cast<size_t>(Fill::Points)] == GL_POINT);

template <class Table, class Enum>
auto look_up(const Table& table, Enum value) {
    return table[static_cast<size_t>(value)];
}

void update_switch(GLenum capability, bool& current, bool wanted, bool force) {
    if (assign_if_changed(current, wanted, force)) (wanted ? glEnable : glDisable)(capability);
}

BlendFactor against_opaque_target(BlendFactor factor) {
    switch (factor) {
    case BlendFactor::TargetAlpha: return BlendFactor::One;
    case BlendFactor::InverseTargetAlpha:
    case BlendFactor::SaturatedSourceAlpha: return BlendFactor::Zero;
    default: return factor;
    }
}

std::array<GLenum, 4> factors_of(const BlendState& state, bool opaque) {
    const auto name = [opaque](BlendFactor f) { return look_up(blend_factors, opaque ? against_opaque_target(f) : f); };
    return {name(state.color.source), name(state.color.target), name(state.alpha.source), name(state.alpha.target)};
}

void set_blend_equations(const BlendState& state) {
    glBlendEquationSeparate(look_up(blend_ops, state.color.op), look_up(blend_ops, state.alpha.op));
    const auto first = factors_of(state, state.opaque_targets & 1);
    glBlendFuncSeparate(first[0], first[1], first[2], first[3]);
    for (unsigned slot = 1; slot < max_color_targets; ++slot) {
        const auto own = factors_of(state, state.opaque_targets >> slot & 1);
        if (own == first) continue;
        if (driver_info()->has(Feature::DrawBuffersBlend))
            glBlendFuncSeparatei(slot, own[0], own[1], own[2], own[3]);
        else
            log::unsupported("The driver blends all targets alike, so one without alpha is blended as the first is");
    }
}

void set_stencil_face(GLenum side, const StencilFace& face, const DepthStencilState& state) {
    glStencilFuncSeparate(side, look_up(comparisons, face.compare), state.reference, state.read_mask);
    glStencilOpSeparate(side, look_up(stencil_ops, face.fail), look_up(stencil_ops, face.depth_fail),
                        look_up(stencil_ops, face.pass));
}

}  // namespace

void set_lasting_state() {
    if (driver_info()->has(Feature::ClipControl)) glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    // With row 0 at the top, what GL calls counter-clockwise is clockwise on the screen.
    glFrontFace(GL_CCW);
    glPointParameteri(GL_POINT_SPRITE_COORD_ORIGIN, GL_LOWER_LEFT);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glEnable(GL_SCISSOR_TEST);
    glEnable(GL_PROGRAM_POINT_SIZE);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
}

void update(Viewport& current, const Viewport& wanted, bool force) {
    if (assign_if_changed(current.scissor, wanted.scissor, force))
        glScissor(wanted.scissor.x, wanted.scissor.y, wanted.scissor.width, wanted.scissor.height);
    const DriverInfo& driver = *driver_info();
    if (assign_if_changed(current.line_width, wanted.line_width, force) && driver.has(Feature::WideLines))
        glLineWidth(wanted.line_width);
    const bool depths_differ = current.min_depth != wanted.min_depth || current.max_depth != wanted.max_depth;
    if (!assign_if_changed(current, wanted, force)) return;
    if (depths_differ || force) glDepthRange(wanted.min_depth, wanted.max_depth);
    if (driver.has(Feature::ViewportArray))
        return glViewportIndexedf(0, wanted.x, wanted.y, wanted.width, wanted.height);
    // The vertex program makes the half-pixel shift then, so these are whole numbers.
    const auto whole = [](float value) { return static_cast<GLint>(std::min(value, 1e9F)); };
    glViewport(whole(wanted.x), whole(wanted.y), whole(wanted.width), whole(wanted.height));
}

void update(BlendState& current, const BlendState& wanted, bool force) {
    update_switch(GL_BLEND, current.enabled, wanted.enabled, force);
    if (wanted.enabled || force) {
        bool changed = assign_if_changed(current.color, wanted.color, force);
        changed |= assign_if_changed(current.alpha, wanted.alpha, force);
        changed |= assign_if_changed(current.opaque_targets, wanted.opaque_targets, force);
        if (changed) set_blend_equations(wanted);
        if (const auto& c = wanted.constant; assign_if_changed(current.constant, c, force))
            glBlendColor(c[0], c[1], c[2], c[3]);
    }
    for (unsigned slot = 0; slot < max_color_targets; ++slot)
        if (const uint8_t mask = wanted.write_masks[slot]; assign_if_changed(current.write_masks[slot], mask, force))
            glColorMaski(slot, mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3 & 1);
    update_switch(GL_DITHER, current.dither, wanted.dither, force);
    update_switch(GL_SAMPLE_ALPHA_TO_COVERAGE, current.alpha_to_coverage, wanted.alpha_to_coverage, force);
    if (assign_if_changed(current.sample_mask, wanted.sample_mask, force)) {
        (wanted.sample_mask == ~0U ? glDisable : glEnable)(GL_SAMPLE_MASK);
        glSampleMaski(0, wanted.sample_mask);
    }
}

void update(DepthStencilState& current, const DepthStencilState& wanted, bool force) {
    update_switch(GL_DEPTH_TEST, current.depth_test, wanted.depth_test, force);
    if (assign_if_changed(current.depth_write, wanted.depth_write, force)) glDepthMask(wanted.depth_write);
    if (assign_if_changed(current.depth_compare, wanted.depth_compare, force))
        glDepthFunc(look_up(comparisons, wanted.depth_compare));
    update_switch(GL_STENCIL_TEST, current.stencil_test, wanted.stencil_test, force);
    if (assign_if_changed(current.write_mask, wanted.write_mask, force)) glStencilMask(wanted.write_mask);
    if (wanted.stencil_test || force) {
        bool both = assign_if_changed(current.reference, wanted.reference, force);
        both |= assign_if_changed(current.read_mask, wanted.read_mask, force);
        if (assign_if_changed(current.clockwise, wanted.clockwise, both))
            set_stencil_face(GL_FRONT, wanted.clockwise, wanted);
        if (assign_if_changed(current.counter_clockwise, wanted.counter_clockwise, both))
            set_stencil_face(GL_BACK, wanted.counter_clockwise, wanted);
    }
    if (!driver_info()->has(Feature::DepthBounds)) return;
    update_switch(GL_DEPTH_BOUNDS_TEST_EXT, current.bounds_test, wanted.bounds_test, force);
    if (wanted.bounds_test) glDepthBoundsEXT(wanted.min_bound, wanted.max_bound);
}

void update(RasterState& current, const RasterState& wanted, bool force) {
    if (assign_if_changed(current.cull, wanted.cull, force)) {
        (wanted.cull == Cull::None ? glDisable : glEnable)(GL_CULL_FACE);
        if (wanted.cull != Cull::None) glCullFace(wanted.cull == Cull::Clockwise ? GL_FRONT : GL_BACK);
    }
    if (assign_if_changed(current.fill, wanted.fill, force))
        glPolygonMode(GL_FRONT_AND_BACK, look_up(fill_modes, wanted.fill));
    update_switch(GL_MULTISAMPLE, current.multisample, wanted.multisample, force);
    update_switch(GL_DEPTH_CLAMP, current.depth_clamp, wanted.depth_clamp, force);
    update_switch(GL_LINE_SMOOTH, current.smooth_lines, wanted.smooth_lines, force);
    if (assign_if_changed(current.clip_planes, wanted.clip_planes, force))
        for (unsigned plane = 0; plane < shader::max_clip_planes; ++plane)
            (plane < wanted.clip_planes ? glEnable : glDisable)(GL_CLIP_DISTANCE0 + plane);
    if (!assign_if_changed(current, wanted, force)) return;
    const auto toggle = wanted.depth_bias != 0 || wanted.slope_bias != 0 ? glEnable : glDisable;
    for (const GLenum mode : {GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT}) toggle(mode);
    glPolygonOffset(wanted.slope_bias, wanted.depth_bias);
}

void update_srgb_writes(bool& current, bool wanted, bool force) {
    update_switch(GL_FRAMEBUFFER_SRGB, current, wanted, force);
}

}  // namespace reglaze::gl
