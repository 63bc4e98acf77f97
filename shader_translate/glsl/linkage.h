// Assigns locations to attributes and varyings, and links a pixel program's inputs to a vertex program's outputs.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "shader_translate/glsl/interface.h"

namespace reglaze::shader {

// D3DRS_WRAPn makes coordinates take the shorter way across a triangle, where 0 and 1 are the same place. For that the
// vertex program also writes a copy whose seam is at one half, and the pixel program takes whichever changes less.
constexpr Semantic shifted_copy(Semantic coordinates) {
    return {Usage::TexCoord, static_cast<uint8_t>(coordinates.index + 16)};
}

bool contains(std::span<const Semantic> semantics, Semantic wanted);

// Returns a name such as "texcoord3".
std::string variable_name(Semantic semantic);
// The result is empty or ends with a space.
std::string_view qualifier_of(Interpolation interpolation);

// A location depends only on its semantic as far as possible, so that programs agree without knowing each other.
VertexInputs place_attributes(std::span<const Semantic> semantics);
Varyings place_varyings(std::span<const Semantic> semantics);

// Returns true if every program that has the varying has it at the same location.
bool has_fixed_location(Semantic varying);

// Returns where the vertex program wrote what the pixel program expects at `location`, and its shifted copy, if it did.
std::optional<unsigned> linked_location(const Linkage& linkage, unsigned location);
std::optional<unsigned> linked_shifted_copy(const Linkage& linkage, unsigned location);

// Returns true if the vertex shader writes a specular colour but no fog factor.
bool fog_is_specular_alpha(const Linkage& linkage);

// Returns what a varying holds where the vertex program does not write it.
std::string_view unwritten_value(Semantic semantic, unsigned shader_model);

}  // namespace reglaze::shader
