// Generates random shaders as assembly text. Discard one that breaks a rule about the whole shader.
#pragma once

#include <string>

#include "tests/shader_proofs/interpreter/interpreter.h"
#include "tests/shader_proofs/random/instruction_maker.h"

namespace reglaze::proof {

// A vertex has this many random elements, with these usages, besides its position and the ramp.
inline constexpr shader::Semantic vertex_elements[] = {
    {shader::Usage::Normal, 0}, {shader::Usage::TexCoord, 2}, {shader::Usage::Color, 1}, {shader::Usage::Tangent, 0}};
// This is the only input that varies across a triangle, so that it has gradients. Vertex shaders pass it on unchanged.
inline constexpr shader::Semantic ramp{shader::Usage::TexCoord, 7};

// Describes a register of shader model 3 that both shaders declare. It may hold two semantics, in .xy and in .zw.
struct Link {
    std::string usage, second_usage;
};
std::vector<Link> random_links(Dice& dice);

struct Request {
    shader::Profile profile;
    const Rows& favoured;
    const std::vector<Link>& links;
};

// These bind the textures that the shader samples in `uniforms`.
std::string random_shader(Dice& dice, const Request& request, Uniforms& uniforms);
std::string random_ps_1_shader(Dice& dice, const Request& request, Uniforms& uniforms);

// Returns mostly sixteenths, with which arithmetic stays exact and comparisons meet their boundaries.
float random_number(Dice& dice);
Float4 random_vector(Dice& dice);

// Returns a count, start and step that keep aL within 0 to 3.
std::array<int, 4> random_loop_control(Dice& dice);
std::string random_definition(Dice& dice, unsigned constant);

}  // namespace reglaze::proof
