// Runs a valid shader on the CPU, as Microsoft's instruction pages describe it. It shares only the decoder with the
// product, and nothing with the GLSL generator.
#pragma once

#include <optional>
#include <vector>

#include "shader_translate/bytecode/shader.h"
#include "tests/shader_proofs/interpreter/texture.h"

namespace reglaze::proof {

using Float4 = std::array<float, 4>;

struct Bump {
    float m00 = 0, m01 = 0, m10 = 0, m11 = 0, scale = 0, offset = 0;
};

// Holds what the API sets for one stage of the pipeline.
struct Uniforms {
    std::vector<Float4> floats;
    std::array<std::array<int, 4>, 16> integers{};
    std::array<int, 16> booleans{};
    std::array<std::optional<NoiseTexture>, 16> textures{};
    std::array<Bump, 6> bumps{};
};

// Holds a vertex element, or a value that passes from the vertex shader to the pixel shader.
struct Attribute {
    shader::Semantic semantic;
    Vector value;
    Vector x_gradient = splat(0), y_gradient = splat(0);
    shader::Mask mask = shader::mask_all;  // Only these components exist.
};

struct Invocation {
    std::vector<Attribute> inputs;
    unsigned x = 0, y = 0;  // This is the position of a pixel.
    bool front_facing = true;
    bool has_infinite_input = false;  // This is also set if an input merely may be infinite.
};

struct Results {
    std::vector<Attribute> varyings;
    std::array<std::optional<Vector>, 4> colors;
    std::optional<Interval> depth;
    bool killed = false;
};

// Returns nothing if rounding could decide a branch. Instructions of the kind `faulty` give a wrong value, or do
// nothing if they give none, which shows whether a result depends on them.
std::optional<Results> interpret(const shader::Shader& shader, const Uniforms& uniforms, const Invocation& invocation,
                                 const shader::OpcodeInfo* faulty = nullptr);

}  // namespace reglaze::proof
