// Brings GL's state to what the next draw wants, with no call that would change nothing.
#pragma once

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/block_bindings.h"
#include "gl_backend/driver/programs.h"
#include "gl_backend/driver/sampler_cache.h"
#include "gl_backend/driver/vertex_input.h"
#include "gl_backend/rendering/framebuffer_cache.h"

namespace reglaze::gl {

class Compiler;

class StateCache {
public:
    StateCache(Compiler& compiler, const Buffer& stream);

    const DrawState& wanted() const { return wanted_; }
    // The unit of depth bias depends on the depth buffer.
    void set(const Targets& value) { change(wanted_.targets, value, TargetsChanged | RasterChanged); }
    void set(const Viewport& value) { change(wanted_.viewport, value, ViewportChanged); }
    void set(const BlendState& value) { change(wanted_.blend, value, BlendChanged); }
    void set(const DepthStencilState& value) { change(wanted_.depth_stencil, value, DepthStencilChanged); }
    void set(const RasterState& value) { change(wanted_.raster, value, RasterChanged); }
    void set(const VertexLayout& value) { change(wanted_.layout, value, LayoutChanged); }
    void set_indices(Buffer* buffer) { change(wanted_.indices, buffer, IndicesChanged); }
    void set_vertex_program(Program* program) { change(wanted_.vertex_program, program, ProgramsChanged); }
    void set_pixel_program(Program* program) { change(wanted_.pixel_program, program, ProgramsChanged); }
    void set(unsigned slot, const VertexStream& value) {
        wanted_.streams[slot] = value;
        streams_changed_ |= 1U << slot;
    }
    void set(unsigned unit, const TextureBinding& value) {
        wanted_.textures[unit] = value;
        units_changed_ |= 1U << unit;
    }
    void set(unsigned unit, const SamplerState& value) {
        wanted_.samplers[unit] = value;
        units_changed_ |= 1U << unit;
    }
    void set_all(const DrawState& state);
    void bind_block(shader::Block block, const BlockBinding& binding) { blocks_.bind(block, binding); }

    // Returns false if nothing can be drawn, for a reason that has been logged.
    bool apply();

    // These prepare for a clear or a blit, with every write enabled inside `rect`. They leave the wanted state as it
    // is. The second takes a framebuffer that is not in the cache.
    bool prepare_clear(const Targets& targets, const Rect& rect);
    void prepare_clear(GLuint framebuffer, const Rect& rect);
    // Comes before prepare_clear() where both are needed.
    bool prepare_reading(Image image);

    // Lets specialised programs that have become ready take over from the general ones in use.
    void reconsider_general_programs() { changed_ |= has_general_programs_ ? uint32_t{ProgramsChanged} : 0; }
    // Has a texture bound again, after its storage or its parameters have changed.
    void rebind(const Texture* texture);
    void forget(const Texture* texture);
    void forget(const Buffer* buffer);
    void forget(const Program* program);
    // Stops trusting what is remembered of GL's state.
    void invalidate();

    TextureUnits units;
    FramebufferCache framebuffers{units};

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

    template <class Value>
    void change(Value& wanted, const Value& value, uint32_t changes) {
        wanted = value;
        changed_ |= changes;
    }
    void change_all();
    void restore();
    void apply_changes(bool force);
    void apply_groups(uint32_t changed, bool force);
    void apply_units(bool force);
    void enable_writes(const Rect& rect);

    Compiler& compiler_;
    BlockBindings blocks_;
    SamplerCache sampler_cache_;
    VertexInput vertex_input_;
    DrawState wanted_;

    // This is what GL has, if `known_` is set.
    Viewport viewport_;
    BlendState blend_;
    DepthStencilState depth_stencil_;
    RasterState raster_;
    ProgramBinding programs_;
    std::array<SamplerKey, texture_units> samplers_{};
    bool srgb_writes_ = false;
    bool known_ = false;

    bool has_framebuffer_ = false, has_programs_ = false, has_general_programs_ = false;
    uint32_t changed_ = 0, streams_changed_ = 0, units_changed_ = 0;
};

}  // namespace reglaze::gl
