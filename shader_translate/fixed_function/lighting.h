// Writes the GLSL for a fixed-function vertex's diffuse and specular colours, with or without lighting.
#pragma once

#include "shader_translate/fixed_function/geometry.h"

namespace reglaze::shader {

// Both the specialised and the general program are made of these.

// Names the values in eye space. An empty normal leaves out the diffuse light, and an empty viewer the specular.
struct LitVertex {
    std::string_view position, normal, to_viewer;
};

// Declares the sums that add_light() adds to.
void begin_lighting(Program& program, bool specular);
// Writes one compound statement. `index` is an int.
void add_light(Program& program, LightKind kind, std::string_view index, const LitVertex& vertex);
// These return the vertex's colours from the sums and the material's colours.
std::string lit_diffuse(std::string_view emissive, std::string_view ambient, std::string_view diffuse);
std::string lit_specular(std::string_view specular);
// A colour that the vertex lacks comes from the material.
bool is_supplied(MaterialSource source, const FixedVertexKey& key);

void write_colors(Program& program, const FixedVertexKey& key, Geometry& geometry);

}  // namespace reglaze::shader
