#include "gl_backend/rendering/state_cache.h"

#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/state_calls.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/rendering/compiler.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

constexpr uint32_t all_streams = (1U << max_streams) - 1;
constexpr uint32_t all_units = (1U << texture_units) - 1;

RasterState with_bias_in_gl_units(RasterState raster, const Texture* depth) {
    if (depth && raster.depth_bias != 0)
        raster.depth_bias /= driver_info()->depth_bias_units[static_cast<size_t>(depth->desc.format)];
    return raster;
}

}  // namespace

StateCache::StateCache(Compiler& compiler, const Buffer& stream) : compiler_(compiler), blocks_(units, stream) {
    set_lasting_state();
}

void StateCache::change_all() {
    changed_ = ~0U;
    streams_changed_ = all_streams;
    units_changed_ = all_units;
}

void StateCache::set_all(const DrawState& state) {
    wanted_ = state;
    change_all();
}

void StateCache::invalidate() {
    known_ = false;
    units.invalidate();
    framebuffers.invalidate();
    blocks_.invalidate();
}

void StateCache::restore() {
    known_ = true;
    set_lasting_state();
    change_all();
    apply_changes(true);
}

bool StateCache::apply() {
    if (!known_) restore();
    apply_changes(false);
    blocks_.apply();
    units.apply();
    return has_framebuffer_ && has_programs_;
}

void StateCache::apply_changes(bool force) {
    const uint32_t changed = std::exchange(changed_, 0);
    if ((changed & LayoutChanged) || streams_changed_)
        vertex_input_.apply(wanted_, changed & LayoutChanged, std::exchange(streams_changed_, 0), force);
    if (changed) apply_groups(changed, force);
    if (units_changed_) apply_units(force);
}

void StateCache::apply_groups(uint32_t changed, bool force) {
    if (changed & TargetsChanged) {
        // Until the game sets a target, restoring the state must not make a framebuffer for none.
        has_framebuffer_ = !force && framebuffers.bind_for_drawing(wanted_.targets);
        if (force) changed_ |= TargetsChanged;
        update_srgb_writes(srgb_writes_, wanted_.targets.srgb, force);
    }
    if (changed & ViewportChanged) update(viewport_, wanted_.viewport, force);
    if (changed & BlendChanged) update(blend_, wanted_.blend, force);
    if (changed & DepthStencilChanged) update(depth_stencil_, wanted_.depth_stencil, force);
    if (changed & RasterChanged)
        update(raster_, with_bias_in_gl_units(wanted_.raster, wanted_.targets.depth.texture), force);
    if (changed & IndicesChanged) vertex_input_.apply_indices(wanted_.indices, force);
    if (changed & ProgramsChanged) {
        const ProgramBinding programs = compiler_.find(wanted_.vertex_program, wanted_.pixel_program);
        has_programs_ = static_cast<bool>(programs);
        has_general_programs_ = programs.is_general;
        blocks_.set_whole_blocks(programs.whole_blocks);
        update(programs_, programs, force);
    }
}

void StateCache::apply_units(bool force) {
    if (sampler_cache_.trim()) {
        units_changed_ = all_units;
        force = true;
    }
    for (const unsigned unit : SetBits(std::exchange(units_changed_, 0))) {
        const TextureBinding& binding = wanted_.textures[unit];
        if (binding.texture)
            binding.texture->object->bind(unit, binding.base_level, binding.srgb);
        else
            units.bind(unit, GL_NONE, 0);
        if (assign_if_changed(samplers_[unit], sampler_cache_.key_of(wanted_.samplers[unit], binding), force))
            glBindSampler(unit, sampler_cache_.find(samplers_[unit]));
    }
}

void StateCache::enable_writes(const Rect& rect) {
    if (!known_) restore();
    Viewport viewport = viewport_;
    viewport.scissor = rect;
    update(viewport_, viewport, false);
    BlendState blend = blend_;
    blend.write_masks.fill(0xF);
    blend.sample_mask = ~0U;
    blend.dither = false;
    update(blend_, blend, false);
    DepthStencilState depth_stencil = depth_stencil_;
    depth_stencil.depth_write = true;
    depth_stencil.write_mask = 0xFF;
    update(depth_stencil_, depth_stencil, false);
    update_srgb_writes(srgb_writes_, false, false);
    changed_ |= TargetsChanged | ViewportChanged | BlendChanged | DepthStencilChanged;
}

bool StateCache::prepare_clear(const Targets& targets, const Rect& rect) {
    enable_writes(rect);
    return framebuffers.bind_for_drawing(targets);
}

void StateCache::prepare_clear(GLuint framebuffer, const Rect& rect) {
    enable_writes(rect);
    framebuffers.bind_other(framebuffer);
}

bool StateCache::prepare_reading(Image image) {
    if (!known_) restore();
    if (image.texture->object->reset_base_level()) rebind(image.texture);
    update_srgb_writes(srgb_writes_, false, false);
    changed_ |= TargetsChanged;
    return framebuffers.bind_for_reading(image);
}

void StateCache::rebind(const Texture* texture) {
    for (unsigned unit = 0; unit < texture_units; ++unit)
        if (wanted_.textures[unit].texture == texture) units_changed_ |= 1U << unit;
}

void StateCache::forget(const Texture* texture) {
    rebind(texture);
    framebuffers.forget(texture);
    wanted_.forget(texture);
    changed_ |= TargetsChanged;
}

void StateCache::forget(const Buffer* buffer) {
    wanted_.forget(buffer);
    vertex_input_.forget(buffer);
}

void StateCache::forget(const Program* program) {
    // GL unbinds a pipeline that is deleted, and may give its name to the next one.
    if (compiler_.forget(*program, programs_.pipeline)) programs_.pipeline = 0;
    wanted_.forget(program);
    changed_ |= ProgramsChanged;
}

}  // namespace reglaze::gl
