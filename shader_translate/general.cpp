#include "shader_translate/general.h"

#include <algorithm>

#include "shader_translate/fixed_function/general_vertex.h"
#include "shader_translate/fixed_function/texture_stages.h"
#include "shader_translate/glsl/general_state.h"
#include "shader_translate/glsl/linkage.h"

namespace reglaze::shader {
namespace {

// That rules out the shifted copies of wrapped coordinates, and unusual elements that are passed through.
bool writes_all(const Interface& general, const Interface& special) {
    for (unsigned location = 0; location < max_varyings; ++location) {
        const Semantic semantic = special.varyings[location];
        if (semantic.usage != Usage::None && semantic != general.varyings[location]) return false;
    }
    return special.captured.empty();
}

bool has_flat_input(const Interface& uses) {
    return std::ranges::find(uses.interpolation, Interpolation::Flat) != uses.interpolation.end();
}

template <class AddFields>
std::optional<GeneralState> pixel_state(const PixelKey& key, const Interface& special, const Interface& general,
                                        AddFields add_fields) {
    for (unsigned location = 0; location < max_varyings; ++location)
        if (linked_shifted_copy(key.linkage, location)) return std::nullopt;
    const std::optional<SlotUsers> users = assign_slots(general.slots, key, special.samplers);
    if (!users || (has_flat_input(special) && !has_flat_input(general))) return std::nullopt;
    StateFields fields = shared_fields(key, special, general, *users);
    add_fields(fields);
    return GeneralState{fields.values(), *users};
}

}  // namespace

VertexKey general_key(const VertexKey& key, const GlslTarget& target) {
    // The strict form gives the same finite results, but only `precise` makes sure that they are rounded alike.
    return {.software = key.software,
            .zero_times_anything_is_zero = key.zero_times_anything_is_zero || target.gpu_shader5,
            .general = true,
            .samplers = key.samplers};
}

PixelKey general_key(const PixelKey&, const GlslTarget&) {
    return {.zero_times_anything_is_zero = true, .general = true};
}

FixedVertexKey general_key(const FixedVertexKey&, const GlslTarget&) { return {.shared = {.general = true}}; }

// GLSL cannot choose an interpolation at run time.
FixedPixelKey general_key(const FixedPixelKey& key, const GlslTarget&) {
    return {.shared = {.flat_shading = key.shared.flat_shading, .general = true}};
}

std::optional<GeneralState> general_state(const VertexKey& key, const Interface& special, const Interface& general) {
    if (!writes_all(general, special)) return std::nullopt;
    return GeneralState{shared_fields(key).values()};
}

std::optional<GeneralState> general_state(const PixelKey& key, const Interface& special, const Interface& general) {
    return pixel_state(key, special, general, [](StateFields&) {});
}

std::optional<GeneralState> general_state(const FixedVertexKey& key, const Interface& special,
                                          const Interface& general) {
    if (!writes_all(general, special) || contains(key.passed_through, fog_factor)) return std::nullopt;
    StateFields fields = shared_fields(key.shared);
    add_vertex_fields(fields, key, special.inputs);
    return GeneralState{fields.values()};
}

std::optional<GeneralState> general_state(const FixedPixelKey& key, const Interface& special,
                                          const Interface& general) {
    return pixel_state(key.shared, special, general, [&](StateFields& fields) { add_stage_fields(fields, key); });
}

}  // namespace reglaze::shader
