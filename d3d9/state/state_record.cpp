#include "d3d9/state/state_record.h"

#include "d3d9/state/matrix.h"

namespace reglaze::d3d9 {

template <class... Fields>
void StateRecord::add(const DeviceState& state, unsigned index) {
    (put<Fields>(index, Fields::get(state, index)), ...);
}

template <class... Fields>
void StateRecord::add_every(const DeviceState& state) {
    const auto add_all = [&]<class Field>(std::type_identity<Field>) {
        for (unsigned index = 0; index < Field::size(state); ++index) add<Field>(state, index);
    };
    (add_all(std::type_identity<Fields>()), ...);
}

StateRecord::StateRecord(const DeviceState& state, D3DSTATEBLOCKTYPE type, Api api) : captures_offsets_(false) {
    using namespace field;
    const auto holds = [type](const StateInfo& info) { return (info.blocks & block_bit(type)) != 0; };
    for (unsigned index = 0; index < render_state_count; ++index)
        if (holds(render_states[index]) &&
            (index != software_processing_state || rules_of(api).has_software_processing_state))
            add<RenderState>(state, index);
    for (unsigned stage = 0; stage < shader::texture_stages; ++stage)
        for (unsigned index = 0; index < stage_state_count; ++index)
            if (holds(stage_states[index])) add<StageState>(state, pair(stage, index));
    for (unsigned slot = 0; slot < sampler_slots; ++slot)
        for (unsigned index = 0; index < sampler_state_count; ++index)
            if (holds(sampler_states[index])) add<SamplerState>(state, pair(slot, index));

    if (type != D3DSBT_PIXELSTATE) {
        add<Declaration, CurrentVertexShader, VertexShaderHandle, PatchSegments>(state, 0);
        vertex_floats_.allocate(state.vertex_floats.size());
        add_every<VertexInteger, VertexBoolean, Frequency>(state);
        for (const Lights::Light& light : state.lights.all()) add<Light, LightEnabled>(state, light.index);
    }
    if (type != D3DSBT_VERTEXSTATE) {
        add<CurrentPixelShader, PixelShaderHandle>(state, 0);
        pixel_floats_.allocate(state.pixel_floats.size());
        add_every<PixelInteger, PixelBoolean>(state);
    }
    if (type == D3DSBT_ALL) {
        add<Material, Viewport, Scissor, Indices, BaseVertexIndex>(state, 0);
        add_every<Texture, ClipPlane, Stream>(state);
        transforms_.allocate(state.transforms.size());
    }
    capture_arrays(state);
}

void StateRecord::capture_arrays(const DeviceState& state) {
    vertex_floats_.capture(state.vertex_floats.data(), state.vertex_floats_set);
    pixel_floats_.capture(state.pixel_floats.data(), state.pixel_floats.size());
    transforms_.capture(state.transforms.data(), first_world_slot + state.world_matrices_set);
}

void StateRecord::apply_arrays(DeviceState& state) const {
    if (vertex_floats_.values) {
        field::VertexFloat::set_run(state, 0, vertex_floats_.values.get(), vertex_floats_.count);
        for (unsigned index = vertex_floats_.count; index < state.vertex_floats_set; ++index)
            field::VertexFloat::set(state, index, {});
    }
    if (pixel_floats_.values) field::PixelFloat::set_run(state, 0, pixel_floats_.values.get(), pixel_floats_.count);
    if (!transforms_.values) return;
    for (unsigned slot = 0; slot < std::max<size_t>(transforms_.count, first_world_slot + state.world_matrices_set);
         ++slot)
        field::Transform::set(state, slot, slot < transforms_.count ? transforms_.values[slot] : identity_matrix());
}

void StateRecord::capture(const DeviceState& state) {
    const auto capture_field = [&]<class Field>(Entries<Field>& entries) {
        for (Entry<Field>& entry : entries) {
            if constexpr (std::is_same_v<Field, field::Stream>) {
                const StreamSource& source = Field::get(state, entry.index);
                entry.value = {source.buffer, captures_offsets_ ? source.offset : entry.value.offset, source.stride};
            } else if constexpr (std::is_same_v<Field, field::Light> || std::is_same_v<Field, field::LightEnabled>) {
                if (state.lights.find(entry.index)) entry.value = Field::get(state, entry.index);
            } else {
                entry.value = Field::get(state, entry.index);
            }
        }
    };
    std::apply([&](auto&... entries) { (capture_field(entries), ...); }, fields_);
    capture_arrays(state);
}

void StateRecord::apply(DeviceState& state) const {
    const auto apply_field = [&]<class Field>(const Entries<Field>& entries) {
        for (const Entry<Field>& entry : entries) {
            // A block that holds no declaration leaves the device's alone.
            if constexpr (std::is_same_v<Field, field::Declaration>)
                if (!entry.value) continue;
            Field::set(state, entry.index, entry.value);
        }
    };
    std::apply([&](const auto&... entries) { (apply_field(entries), ...); }, fields_);
    apply_arrays(state);
}

}  // namespace reglaze::d3d9
