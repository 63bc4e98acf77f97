#include "d3d9/draw/pipeline.h"

#include "d3d9/draw/output_state.h"
#include "d3d9/draw/processed_vertices.h"
#include "d3d9/draw/sampling.h"
#include "gl_backend/host/log.h"
#include "gl_backend/recording/recorder.h"

namespace reglaze::d3d9 {
namespace {

// Some games pass absurd counts. No buffer holds more primitives than this.
constexpr UINT max_primitives = 1 << 26;

struct Primitives {
    gl::Topology topology;
    uint32_t count;  // This counts vertices, or indices in an indexed draw.
};

std::optional<Primitives> primitives_of(D3DPRIMITIVETYPE type, UINT primitives) {
    struct Shape {
        uint8_t each, extra;
    };
    constexpr std::array<Shape, 6> shapes{{{1, 0}, {2, 0}, {1, 1}, {3, 0}, {1, 2}, {1, 2}}};
    const unsigned index = static_cast<unsigned>(type) - D3DPT_POINTLIST;
    if (index >= shapes.size()) return std::nullopt;
    const uint32_t count =
        primitives ? std::min(primitives, max_primitives) * shapes[index].each + shapes[index].extra : 0;
    return Primitives{static_cast<gl::Topology>(index), count};
}

}  // namespace

Pipeline::Pipeline(DeviceCore& core)
    : core_(core),
      tracker(core),
      targets(core, tracker.state),
      programs(core.recorder.programs(), tracker.state),
      geometry_(core.recorder, tracker.state) {}

void Pipeline::reset(Surface* back_buffer, Surface* depth) {
    tracker.recording.reset();
    state() = std::move(*std::make_unique<DeviceState>(core_));
    state().render[D3DRS_ZENABLE] = depth ? D3DZB_TRUE : D3DZB_FALSE;
    state().viewport.MaxZ = 1;
    in_scene_ = false;
    bind_implicit_targets(back_buffer, depth);
}

void Pipeline::bind_implicit_targets(Surface* back_buffer, Surface* depth) noexcept {
    const D3DVIEWPORT9 before = state().viewport;
    for (unsigned index = 0; index < gl::max_color_targets; ++index)
        targets.set_color(index, index == 0 ? back_buffer : nullptr);
    targets.set_depth(depth);
    state().viewport.MinZ = before.MinZ;
    state().viewport.MaxZ = before.MaxZ;
}

HRESULT Pipeline::begin_scene() noexcept { return std::exchange(in_scene_, true) ? D3DERR_INVALIDCALL : D3D_OK; }

HRESULT Pipeline::end_scene() noexcept {
    if (!std::exchange(in_scene_, false)) return D3DERR_INVALIDCALL;
    for (Ref<VertexBuffer>& buffer : state().unbound_buffers) {
        if (buffer) state().dirty |= dirty::Layout;
        buffer = nullptr;
    }
    return D3D_OK;
}

HRESULT Pipeline::choose_programs() noexcept {
    // Windows refuses one draw with a software shader in hardware mode, and then falls back on fixed function.
    const Ref<VertexShader>& shader = state().vertex_shader;
    if (shader && shader->needs_software_processing() && !state().software_processing() &&
        std::exchange(refused_shader_, shader) != shader) {
        log::unsupported("A vertex shader needs software vertex processing, which is off");
        return D3DERR_INVALIDCALL;
    }
    const bool points = points_ || state().render[D3DRS_FILLMODE] == D3DFILL_POINT;
    return catch_out_of_memory([&] {
        programs.update({points, targets.multisampled(), captured_});
        gl::Program &vertex = *programs.vertex().program, &pixel = *programs.pixel().program;
        core_.recorder.set_programs(vertex, pixel);
        relevant_ = ~uint32_t{dirty::Blocks} | vertex.uses.blocks | pixel.uses.blocks;
        used_samplers_ = gl::sampled_units(vertex, pixel);
        if (std::exchange(color_outputs_, pixel.uses.color_outputs) != color_outputs_) state().dirty |= dirty::Blend;
        return D3D_OK;
    });
}

void Pipeline::update_groups() noexcept {
    gl::Recorder& recorder = core_.recorder;
    const uint32_t changed = state().dirty;
    if (changed & (dirty::Targets | dirty::TargetImages)) recorder.set(targets.prepare());
    if (changed & dirty::Viewport) recorder.set(viewport_of(state(), targets.multisampled()));
    if (changed & dirty::Blend) recorder.set(blend_state_of(state(), targets, color_outputs_));
    if (changed & dirty::DepthStencil) recorder.set(depth_stencil_state_of(state(), targets));
    if (changed & dirty::Raster) recorder.set(raster_state_of(state(), targets));
    if (changed & dirty::Layout)
        geometry_.update_layout(programs.vertex().program->uses.inputs, source_ == Source::UserMemory);
    state().dirty &= dirty::Blocks;
}

HRESULT Pipeline::update() noexcept {
    DeviceState& current = state();
    for (;;) {
        if (current.dirty & dirty::Programs)
            if (const HRESULT result = choose_programs(); FAILED(result)) return result;
        const uint32_t blocks = current.dirty & relevant_ & dirty::Blocks;
        current.dirty &= ~blocks;
        if (!blocks || write_uniforms(core_.recorder, current, blocks, programs.vertex(), programs.pixel())) break;
        current.dirty |= dirty::Programs;
    }
    if ((current.dirty_textures | current.dirty_samplers) & used_samplers_)
        bind_samplers(core_.recorder, current, used_samplers_);
    if (current.dirty & ~dirty::Blocks) update_groups();
    return D3D_OK;
}

HRESULT Pipeline::prepare(bool points, Source source, bool captured) noexcept {
    DeviceState& current = state();
    if (!current.declaration) return D3DERR_INVALIDCALL;
    if (points != points_ || source != source_ || captured != captured_) {
        current.dirty |= points != points_ || captured != captured_ ? dirty::Programs : dirty::Layout;
        points_ = points;
        source_ = source;
        captured_ = captured;
    }
    const bool changed =
        (current.dirty & relevant_) | ((current.dirty_textures | current.dirty_samplers) & used_samplers_);
    return changed ? update() : D3D_OK;
}

HRESULT Pipeline::draw(D3DPRIMITIVETYPE type, UINT first_vertex, UINT primitives) noexcept {
    const std::optional<Primitives> shape = primitives_of(type, primitives);
    const HRESULT result = shape ? prepare(type == D3DPT_POINTLIST, Source::Buffers) : D3DERR_INVALIDCALL;
    if (SUCCEEDED(result) && shape->count) geometry_.draw(shape->topology, first_vertex, shape->count);
    return result;
}

HRESULT Pipeline::draw_indexed(D3DPRIMITIVETYPE type, INT base_vertex, UINT first_index, UINT primitives) noexcept {
    const std::optional<Primitives> shape = primitives_of(type, primitives);
    const HRESULT result = shape ? prepare(type == D3DPT_POINTLIST, Source::Buffers) : D3DERR_INVALIDCALL;
    if (SUCCEEDED(result) && shape->count && state().indices)
        geometry_.draw_indexed(shape->topology, first_index, shape->count, base_vertex);
    return result;
}

HRESULT Pipeline::draw_user_memory(D3DPRIMITIVETYPE type, UINT primitives, const UserGeometry& geometry) noexcept {
    if (geometry.stride == 0) return D3DERR_INVALIDCALL;
    const std::optional<Primitives> shape = primitives_of(type, primitives);
    const bool valid = shape && (geometry.vertices || shape->count == 0);
    const HRESULT result = valid ? prepare(type == D3DPT_POINTLIST, Source::UserMemory) : D3DERR_INVALIDCALL;
    if (SUCCEEDED(result) && shape->count) {
        gl::StreamedPrimitives streamed{
            .topology = shape->topology, .count = shape->count, .indices = geometry.indices};
        if (geometry.indices)
            streamed.index_type = geometry.index_format == D3DFMT_INDEX32 ? gl::IndexType::U32 : gl::IndexType::U16;
        geometry_.draw_user_memory(streamed, geometry.vertices, geometry.stride);
    }
    // A user-memory draw unbinds the buffers that it replaces, even if it fails.
    StreamSource& stream = state().streams[0];
    stream.buffer = state().unbound_buffers[0] = nullptr;
    if (SUCCEEDED(result))
        stream.offset = stream.stride = 0;
    else
        state().dirty |= dirty::Layout;
    if (geometry.indices) {
        state().indices = nullptr;
        state().base_vertex_index = 0;
    }
    return result;
}

HRESULT Pipeline::process_vertices(UINT first, UINT count, VertexBuffer& destination, UINT destination_index,
                                   const VertexDeclaration& layout) noexcept {
    const uint64_t stride = vertex_size_of(layout);
    if (state().pretransformed() || (uint64_t{destination_index} + count) * stride > destination.size() || stride == 0)
        return D3DERR_INVALIDCALL;
    if (const HRESULT result = prepare(true, Source::Buffers, true); FAILED(result) || count == 0) return result;
    const std::optional<uint32_t> bound_first = geometry_.bind_for_capture(first, count);
    if (!bound_first) return D3DERR_INVALIDCALL;
    return catch_out_of_memory([&] {
        ProcessedVertices processed(programs.vertex().program->uses.varyings, count);
        core_.recorder.capture(*bound_first, count, processed.storage());
        void* memory = nullptr;
        destination.lock(static_cast<UINT>(destination_index * stride), static_cast<UINT>(count * stride), &memory, 0);
        processed.write(static_cast<std::byte*>(memory), layout, state());
        return destination.unlock();
    });
}

}  // namespace reglaze::d3d9
