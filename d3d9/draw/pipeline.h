// Owns a device's state, and turns draws into commands for the backend.
#pragma once

#include "d3d9/draw/geometry.h"
#include "d3d9/draw/program_choice.h"
#include "d3d9/draw/render_targets.h"
#include "d3d9/state/state_tracker.h"

namespace reglaze::d3d9 {

// Points to vertices, and optionally indices, in the game's own memory.
struct UserGeometry {
    const void* vertices = nullptr;
    UINT stride = 0;
    const void* indices = nullptr;
    D3DFORMAT index_format = D3DFMT_UNKNOWN;
};

class Pipeline {
public:
    // The constructor and reset() throw std::bad_alloc.
    explicit Pipeline(DeviceCore& core);

    // Restores every state to its default and binds these surfaces. `depth` may be null.
    void reset(Surface* back_buffer, Surface* depth);
    // Binds the same surfaces but keeps the state, as Reset does in Direct3D 9Ex.
    void bind_implicit_targets(Surface* back_buffer, Surface* depth) noexcept;

    DeviceState& state() { return tracker.state; }

    HRESULT begin_scene() noexcept;
    HRESULT end_scene() noexcept;
    bool in_scene() const { return in_scene_; }

    HRESULT draw(D3DPRIMITIVETYPE type, UINT first_vertex, UINT primitives) noexcept;
    HRESULT draw_indexed(D3DPRIMITIVETYPE type, INT base_vertex, UINT first_index, UINT primitives) noexcept;
    HRESULT draw_user_memory(D3DPRIMITIVETYPE type, UINT primitives, const UserGeometry& geometry) noexcept;
    // Runs only the vertex stage, and writes the results to `destination` in the given layout.
    HRESULT process_vertices(UINT first, UINT count, VertexBuffer& destination, UINT destination_index,
                             const VertexDeclaration& layout) noexcept;

    // Runs the driver commands that a game requested through special state values.
    void run_driver_commands() noexcept {
        if (std::exchange(state().depth_resolve_requested, false)) targets.resolve_depth();
    }

private:
    enum class Source : uint8_t { Buffers, UserMemory };

    HRESULT prepare(bool points, Source source, bool captured = false) noexcept;
    HRESULT update() noexcept;
    HRESULT choose_programs() noexcept;
    void update_groups() noexcept;

    DeviceCore& core_;
    FvfDeclarations fvf_declarations_;

public:
    VertexDeclaration& declaration_of(DWORD fvf) { return fvf_declarations_.find(core_, fvf); }

    StateTracker tracker;
    RenderTargets targets;
    ProgramChoice programs;

private:
    Geometry geometry_;
    uint32_t relevant_ = dirty::Everything;  // This masks out the blocks that the current programs do not read.
    uint32_t used_samplers_ = 0;
    uint8_t color_outputs_ = 0;
    bool points_ = false, captured_ = false;
    Source source_ = Source::Buffers;
    bool in_scene_ = false;
    Ref<VertexShader> refused_shader_;
};

}  // namespace reglaze::d3d9
