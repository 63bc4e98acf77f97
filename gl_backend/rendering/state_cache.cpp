#include "gl_backend/rendering/state_cache.h"

#include "gl_backend/commands/buffer.h"
#include "gl_backend/driver/state_calls.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/rendering/compiler.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

constexpr uint32_t all_streams = (1U << max_streams) - 1;
constexpr uint32_t all_units = (1U << texture_units) - 1;

GLuint name_of(const Buffer* buffer) { return buffer ? buffer->name : 0; }

}  // namespace

StateCache::StateCache(Compiler& compiler, Buffer& stream)
    : compiler_(compiler), stream_(stream), vertex_array_(VertexArrayName::create(glCreateVertexArrays)) {
    depth_bias_units_[static_cast<size_t>(Format::None)] = 1;
    set_lasting_state();
}

void StateCache::change_all() {
    changed_ = ~0U;
    streams_changed_ = all_streams;
    textures_changed_ = samplers_changed_ = all_units;
}

void StateCache::set_all(const DrawState& state) {
    wanted_ = state;
    change_all();
}

void StateCache::bind_block(shader::Block block, const BlockBinding& binding) {
    blocks_[static_cast<size_t>(block)] = binding;
    const GLenum target = block == shader::Block::LargeVertexConstants ? GL_SHADER_STORAGE_BUFFER : GL_UNIFORM_BUFFER;
    glBindBufferRange(target, shader::binding_of(block), stream_.name, binding.offset, binding.size);
}

Format StateCache::depth_format() const {
    const Texture* depth = wanted_.targets.depth.texture;
    return depth ? depth->desc.format : Format::None;
}

void StateCache::restore() {
    known_ = true;
    set_lasting_state();
    glBindVertexArray(*vertex_array_);
    for (unsigned block = 0; block < block_count; ++block)
        if (blocks_[block].size) bind_block(static_cast<shader::Block>(block), blocks_[block]);
    framebuffer_ = pipeline_ = 0;
    change_all();
    apply_groups(true);
    apply_slots(true);
}

bool StateCache::apply() {
    if (!known_) restore();
    if (changed_) apply_groups(false);
    if (streams_changed_ | textures_changed_ | samplers_changed_) apply_slots(false);
    return framebuffer_ && pipeline_;
}

void StateCache::bind_targets(const Targets& targets) {
    if (framebuffer_ && targets == current_.targets) return;
    current_.targets = targets;
    framebuffer_ = framebuffers.find(targets);
    if (framebuffer_) glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_);
}

void StateCache::apply_groups(bool force) {
    const uint32_t changed = std::exchange(changed_, 0);
    if (changed & TargetsChanged) bind_targets(wanted_.targets);
    if (changed & ViewportChanged) update(current_.viewport, wanted_.viewport, force);
    if (changed & BlendChanged) update(current_.blend, wanted_.blend, force);
    if (changed & DepthStencilChanged) update(current_.depth_stencil, wanted_.depth_stencil, force);
    if (changed & RasterChanged) {
        RasterState raster = wanted_.raster;
        if (const float unit = depth_bias_unit(); unit != 0) raster.depth_bias /= unit;
        update(current_.raster, raster, force);
    }
    if (changed & LayoutChanged) update(current_.layout, wanted_.layout, force);
    if ((changed & IndicesChanged) && assign_if_changed(current_.indices, wanted_.indices, force))
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, name_of(wanted_.indices));
    if (changed & ProgramsChanged) {
        const GLuint pipeline = compiler_.pipeline(wanted_.vertex_program, wanted_.pixel_program);
        if (assign_if_changed(pipeline_, pipeline, force)) glBindProgramPipeline(pipeline);
    }
}

void StateCache::apply_slots(bool force) {
    for (const unsigned slot : SetBits(std::exchange(streams_changed_, 0))) {
        const VertexStream& stream = wanted_.streams[slot];
        if (assign_if_changed(current_.streams[slot].divisor, stream.divisor, force))
            glVertexBindingDivisor(slot, stream.divisor);
        if (assign_if_changed(current_.streams[slot], stream, force))
            glBindVertexBuffer(slot, name_of(stream.buffer), stream.offset, stream.stride);
    }
    for (const unsigned unit : SetBits(std::exchange(textures_changed_, 0))) {
        const TextureBinding& binding = wanted_.textures[unit];
        if (!assign_if_changed(current_.textures[unit], binding, force)) continue;
        glBindTextureUnit(unit, binding.texture ? binding.texture->object->view(binding.base_level, binding.srgb) : 0);
    }
    if (samplers_changed_ && samplers_.trim()) {
        samplers_changed_ = all_units;
        force = true;
    }
    for (const unsigned unit : SetBits(std::exchange(samplers_changed_, 0)))
        if (assign_if_changed(current_.samplers[unit], wanted_.samplers[unit], force))
            glBindSampler(unit, samplers_.find(wanted_.samplers[unit]));
}

bool StateCache::prepare_clear(const Targets& targets, const Rect& rect) {
    if (!known_) restore();
    bind_targets(targets);
    Viewport viewport = current_.viewport;
    viewport.scissor = rect;
    update(current_.viewport, viewport, false);
    BlendState blend = current_.blend;
    blend.write_masks.fill(0xF);
    blend.sample_mask = ~0U;
    blend.dither = false;
    update(current_.blend, blend, false);
    DepthStencilState depth_stencil = current_.depth_stencil;
    depth_stencil.depth_write = true;
    depth_stencil.write_mask = 0xFF;
    update(current_.depth_stencil, depth_stencil, false);
    changed_ |= TargetsChanged | ViewportChanged | BlendChanged | DepthStencilChanged;
    return framebuffer_ != 0;
}

void StateCache::forget_storage(const Texture* texture) {
    for (unsigned unit = 0; unit < texture_units; ++unit) {
        if (current_.textures[unit].texture != texture) continue;
        current_.textures[unit].base_level = UINT8_MAX;  // no binding is equal to this
        textures_changed_ |= 1U << unit;
    }
    framebuffers.forget(texture);
}

// GL itself unbinds an object when it is deleted.
void StateCache::forget(const Texture* texture) {
    // A unit has a binding for each kind of texture, and an older one of another kind would pass for none.
    for (unsigned unit = 0; unit < texture_units; ++unit)
        if (current_.textures[unit].texture == texture) glBindTextureUnit(unit, 0);
    if (current_.targets.holds(texture)) framebuffer_ = 0;
    framebuffers.forget(texture);
    wanted_.forget(texture);
    current_.forget(texture);
    changed_ |= TargetsChanged;
}

void StateCache::forget(const Buffer* buffer) {
    wanted_.forget(buffer);
    current_.forget(buffer);
}

void StateCache::forget(const Program* program) {
    if (compiler_.forget(*program, pipeline_)) pipeline_ = 0;
    wanted_.forget(program);
    changed_ |= ProgramsChanged;
}

}  // namespace reglaze::gl
