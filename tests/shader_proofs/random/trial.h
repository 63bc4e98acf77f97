// Generates a trial, which is a random vertex shader and pixel shader with everything that they read.
#pragma once

#include <string>
#include <vector>

#include "tests/shader_proofs/random/shaders.h"

namespace reglaze::proof {

struct TrialShader {
    std::string text;
    shader::Shader shader;
    Uniforms uniforms;
};

// A sample is one triangle, of which one pixel is checked.
struct Sample {
    std::array<Float4, std::size(vertex_elements)> elements;
    Float4 ramp, x_gradient, y_gradient;  // These are the values at that pixel.
    bool front_facing = true;
};

inline constexpr unsigned samples_per_trial = 16;

struct Trial {
    TrialShader vertex, pixel;
    std::array<Sample, samples_per_trial> samples;
    unsigned targets_written = 1, targets_bound = 1;
};

struct ProfileRequest {
    shader::Profile profile;
    Rows favoured;
};

// Shader model 3 pairs only with itself.
bool can_pair(shader::Profile vertex, shader::Profile pixel);

// Both shaders keep every documented rule.
Trial random_trial(uint32_t seed, const ProfileRequest& vertex, const ProfileRequest& pixel);
// Successive seeds go through all the profiles.
Trial random_trial(uint32_t seed);

}  // namespace reglaze::proof
