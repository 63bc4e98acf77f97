#include "shader_translate/glsl/general_state.h"

#include <fmt/core.h>

#include <algorithm>

#include "shader_translate/glsl/linkage.h"

namespace reglaze::shader {
namespace {

// Returns a bit each for passing when less, when equal and when greater, which is how Direct3D numbers comparisons.
int passing_outcomes(AlphaTest test) { return test == AlphaTest::Off ? 0b111 : static_cast<int>(test) - 1; }

int depth_range_of(SamplerKind kind) {
    if (kind == SamplerKind::Shadow16) return (1 << 16) - 1;
    return kind == SamplerKind::Shadow24 ? (1 << 24) - 1 : 1;
}

}  // namespace

std::string_view general_state_name(bool vertex) { return vertex ? "vertex_state" : "pixel_state"; }

std::string slot_name(unsigned slot) { return "slot" + std::to_string(slot); }

std::string StateFields::declaration() const {
    std::string text = fmt::format("uniform ivec4 {}[{}];\n", uniform_, (values_.size() + 3) / 4);
    for (const Field& field : fields_) {
        text += field.array ? fmt::format("#define state_{0}(i) {1}[({2} + (i)) >> 2][({2} + (i)) & 3]\n", field.name,
                                          uniform_, field.first)
                            : fmt::format("#define state_{} {}[{}].{}\n", field.name, uniform_, field.first / 4,
                                          "xyzw"[field.first % 4]);
    }
    return text;
}

std::vector<int32_t> StateFields::values() const {
    std::vector<int32_t> padded = values_;
    padded.resize((padded.size() + 3) / 4 * 4);
    return padded;
}

StateFields shared_fields(const VertexKey& key) {
    StateFields fields(Stage::Vertex);
    fields.add("clip_planes", key.clip_planes);
    fields.add("points", key.points);
    fields.add("shifted", key.shifted);
    fields.add("batched", key.batched);
    return fields;
}

StateFields shared_fields(const PixelKey& key, const Interface& special, const Interface& general,
                          const SlotUsers& users) {
    StateFields fields(Stage::Pixel);
    fields.add("alpha_test", passing_outcomes(key.alpha_test));
    fields.add("fog", key.fog == FogSource::Factor && fog_is_specular_alpha(key.linkage) ? fog_from_specular_alpha
                                                                                         : static_cast<int>(key.fog));
    fields.add("fog_equation", key.fog_equation);
    fields.add("point_sprite", key.point_sprite);
    fields.add("projected", key.projected);
    // This is the location that feeds each input, or -1 if none does.
    fields.add_array("source", max_varyings, [&](unsigned location) {
        const auto own = std::ranges::find(special.varyings, general.varyings[location]) - special.varyings.begin();
        const std::optional<unsigned> linked =
            own == max_varyings ? std::nullopt : linked_location(key.linkage, static_cast<unsigned>(own));
        return linked ? static_cast<int>(*linked) : -1;
    });
    // A sampler that is not read has a slot beyond the last.
    fields.add_array("slot", pixel_samplers,
                     [&](unsigned sampler) { return std::ranges::find(users, sampler) - users.begin(); });
    fields.add_array("depth_range", pixel_samplers,
                     [&](unsigned sampler) { return depth_range_of(key.samplers[sampler]); });
    return fields;
}

std::vector<SamplerSlot> slots_of_shader(const Interface& uses, unsigned shader_model) {
    std::vector<SamplerSlot> slots;
    const auto add_for_each_sampler = [&](std::optional<SamplerKind> other) {
        for (unsigned sampler = 0; sampler < pixel_samplers && slots.size() < pixel_samplers; ++sampler) {
            const SamplerKind declared = uses.declared_samplers[sampler];
            if ((uses.samplers >> sampler & 1) && (!other || declared == SamplerKind::Texture2D))
                slots.push_back({other.value_or(declared), static_cast<uint16_t>(1 << sampler)});
        }
    };
    add_for_each_sampler(std::nullopt);
    // Shader model 1 declares no kinds, and no model can declare a shadow map.
    if (shader_model == 1) add_for_each_sampler(SamplerKind::Cube);
    add_for_each_sampler(SamplerKind::Shadow);
    if (shader_model == 1) add_for_each_sampler(SamplerKind::Volume);
    return slots;
}

std::vector<SamplerSlot> slots_of_texture_stages() {
    constexpr uint16_t any_stage = (1 << texture_stages) - 1;
    std::vector<SamplerSlot> slots(texture_stages, {SamplerKind::Texture2D, any_stage});
    slots.insert(slots.end(), 4, {SamplerKind::Cube, any_stage});
    slots.insert(slots.end(), 2, {SamplerKind::Volume, any_stage});
    slots.insert(slots.end(), 2, {SamplerKind::Shadow, any_stage});
    return slots;
}

std::optional<SlotUsers> assign_slots(const std::vector<SamplerSlot>& slots, const PixelKey& key, uint16_t sampled) {
    SlotUsers users;
    users.fill(no_sampler);
    for (uint8_t sampler = 0; sampler < pixel_samplers; ++sampler) {
        if (!(sampled >> sampler & 1)) continue;
        const SamplerKind kind = is_shadow(key.samplers[sampler]) ? SamplerKind::Shadow : key.samplers[sampler];
        const auto suits = [&](size_t slot) {
            return users[slot] == no_sampler && slots[slot].kind == kind && (slots[slot].samplers >> sampler & 1);
        };
        size_t slot = 0;
        while (slot < slots.size() && !suits(slot)) ++slot;
        if (slot == slots.size()) return std::nullopt;
        users[slot] = sampler;
    }
    return users;
}

}  // namespace reglaze::shader
