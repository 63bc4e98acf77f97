// A random vertex shader and pixel shader with everything that they read.
#pragma once

#include <string>
#include <vector>

#include "tests/shader_proofs/random/programs.h"

namespace reglaze::proof {

struct Program {
    std::string text;
    shader::Shader shader;
    Uniforms uniforms;
};

// One triangle, of which one pixel is checked.
struct Sample {
    std::array<Float4, std::size(vertex_elements)> elements;
    Float4 ramp, x_gradient, y_gradient;  // at that pixel
    bool front_facing = true;
};

inline constexpr unsigned samples_per_trial = 16;

struct Trial {
    Program vertex, pixel;
    std::array<Sample, samples_per_trial> samples;
    unsigned targets_written = 1, targets_bound = 1;
};

struct Wish {
    shader::Profile profile;
    Rows favoured;
};

// Shader model 3 pairs only with itself.
bool can_pair(shader::Profile vertex, shader::Profile pixel);

// Both programs keep every documented rule.
Trial random_trial(uint32_t seed, const Wish& vertex, const Wish& pixel);
// Successive seeds go through all the profiles.
Trial random_trial(uint32_t seed);

}  // namespace reglaze::proof
