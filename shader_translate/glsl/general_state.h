// Turns keys into the uniforms from which a general program learns what a specialised one has in its text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "shader_translate/bytecode/profile.h"
#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {

// Lists named integers. One function fills it both for the GLSL and for the values, so that the two cannot disagree.
// The GLSL reads a single one as state_NAME, and an element of an array as state_NAME(index).
class StateFields {
public:
    explicit StateFields(Stage stage) : uniform_(general_state_name(stage == Stage::Vertex)) {}

    template <class Value>
    void add(std::string_view name, Value value) {
        fields_.push_back({name, values_.size(), false});
        values_.push_back(static_cast<int32_t>(value));
    }
    template <class ValueAt>
    void add_array(std::string_view name, unsigned count, ValueAt value_at) {
        fields_.push_back({name, values_.size(), true});
        for (unsigned index = 0; index < count; ++index) values_.push_back(static_cast<int32_t>(value_at(index)));
    }

    std::string declaration() const;
    // The result is padded to whole vectors.
    std::vector<int32_t> values() const;

private:
    struct Field {
        std::string_view name;
        size_t first;
        bool array;
    };

    std::string_view uniform_;
    std::vector<Field> fields_;
    std::vector<int32_t> values_;
};

// This is the value of state_fog in a pixel program, beside those of FogSource, when the factor is the specular alpha.
inline constexpr int fog_from_specular_alpha = 4;

// These return the fields that shaders and fixed function share. `special` describes the key's own program.
StateFields shared_fields(const VertexKey& key);
StateFields shared_fields(const PixelKey& key, const Interface& special, const Interface& general,
                          const SlotUsers& users);

// Returns the slots of a pixel shader's general form, which has the samplers of `uses` in their likeliest kinds.
std::vector<SamplerSlot> slots_of_shader(const Interface& uses, unsigned shader_model);
std::vector<SamplerSlot> slots_of_texture_stages();
// Gives each of the `sampled` samplers a slot of its kind, if there are enough.
std::optional<SlotUsers> assign_slots(const std::vector<SamplerSlot>& slots, const PixelKey& key, uint16_t sampled);

}  // namespace reglaze::shader
