// Brings GL's state to what the next draw wants, with no call that would change nothing.
#pragma once

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/rendering/framebuffer_cache.h"
#include "gl_backend/rendering/sampler_cache.h"

namespace reglaze::gl {

class Compiler;

class StateCache {
public:
    StateCache(Compiler& compiler, Buffer& stream);

    const DrawState& wanted() const { return wanted_; }
    void set(const Targets& value) { wanted_.targets = value, changed_ |= TargetsChanged | RasterChanged; }
    void set(const Viewport& value) { wanted_.viewport = value, changed_ |= ViewportChanged; }
    void set(const BlendState& value) { wanted_.blend = value, changed_ |= BlendChanged; }
    void set(const DepthStencilState& value) { wanted_.depth_stencil = value, changed_ |= DepthStencilChanged; }
    void set(const RasterState& value) { wanted_.raster = value, changed_ |= RasterChanged; }
    void set(const VertexLayout& value) { wanted_.layout = value, changed_ |= LayoutChanged; }
    void set(unsigned slot, const VertexStream& value) {
        wanted_.streams[slot] = value, streams_changed_ |= 1U << slot;
    }
    void set(unsigned unit, const TextureBinding& value) {
        wanted_.textures[unit] = value, textures_changed_ |= 1U << unit;
    }
    void set(unsigned unit, const SamplerState& value) {
        wanted_.samplers[unit] = value, samplers_changed_ |= 1U << unit;
    }
    void set_indices(Buffer* buffer) { wanted_.indices = buffer, changed_ |= IndicesChanged; }
    void set_vertex_program(Program* program) { wanted_.vertex_program = program, changed_ |= ProgramsChanged; }
    void set_pixel_program(Program* program) { wanted_.pixel_program = program, changed_ |= ProgramsChanged; }
    void set_all(const DrawState& state);
    void bind_block(shader::Block block, const BlockBinding& binding);

    // Returns false if nothing can be drawn, for a reason that has been logged.
    bool apply();
    // Binds `targets` with every write enabled inside `rect`, leaving the wanted state as it is.
    bool prepare_clear(const Targets& targets, const Rect& rect);

    // GL's unit of depth bias depends on the format and the driver, so it is measured when first needed.
    Format depth_format() const;
    bool needs_depth_bias_unit() const { return wanted_.raster.depth_bias != 0 && depth_bias_unit() == 0; }
    void set_depth_bias_unit(float unit) { depth_bias_units_[static_cast<size_t>(depth_format())] = unit; }

    // A texture that is not a target is about to get other storage.
    void forget_storage(const Texture* texture);
    void forget(const Texture* texture);
    void forget(const Buffer* buffer);
    void forget(const Program* program);
    void forget_all() { known_ = false; }

    FramebufferCache framebuffers;

private:
    enum Change : uint32_t {
        TargetsChanged = 1 << 0,
        ViewportChanged = 1 << 1,
        BlendChanged = 1 << 2,
        DepthStencilChanged = 1 << 3,
        RasterChanged = 1 << 4,
        ProgramsChanged = 1 << 5,
        LayoutChanged = 1 << 6,
        IndicesChanged = 1 << 7,
    };

    void change_all();
    void restore();
    float depth_bias_unit() const { return depth_bias_units_[static_cast<size_t>(depth_format())]; }
    void apply_groups(bool force);
    void apply_slots(bool force);
    void bind_targets(const Targets& targets);

    Compiler& compiler_;
    Buffer& stream_;
    SamplerCache samplers_;
    VertexArrayName vertex_array_;
    DrawState wanted_, current_;
    std::array<BlockBinding, block_count> blocks_{};
    std::array<float, static_cast<size_t>(Format::Count)> depth_bias_units_{};
    GLuint framebuffer_ = 0, pipeline_ = 0;
    uint32_t changed_ = 0, streams_changed_ = 0, textures_changed_ = 0, samplers_changed_ = 0;
    bool known_ = false;  // whether current_ is what GL has
};

}  // namespace reglaze::gl
