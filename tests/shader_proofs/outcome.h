// Draws a trial on a device, predicts it with the interpreter, and compares the render targets.
#pragma once

#include <optional>
#include <string>

#include "tests/shader_proofs/random/trial.h"

namespace reglaze::proof {

// Each sample has a square cell of the targets, and the pixel (1, 1) of that cell is checked.
inline constexpr unsigned cell_size = 4, cells_per_row = 4, target_size = cell_size * cells_per_row;
constexpr unsigned column_of(unsigned sample) { return sample % cells_per_row * cell_size + 1; }
constexpr unsigned row_of(unsigned sample) { return sample / cells_per_row * cell_size + 1; }

inline constexpr Float4 cleared_color{0, 1, 0, 1};
inline constexpr float cleared_depth = 0.875f, triangle_depth = 0.5f;

struct Pixel {
    std::array<Float4, 4> colors{};
    std::optional<float> depth;  // This is read only if the shader writes it.
};
using Outcome = std::array<Pixel, samples_per_trial>;

struct Verdict {
    unsigned values = 0;       // The pixel shader wrote this many values.
    unsigned pinned = 0;       // The interpreter predicted this many of them to within a hundredth.
    std::string disagreement;  // This describes the first disagreement, if any.
};

// Names an instruction that the interpreter deliberately gets wrong in one of the two shaders.
struct Fault {
    shader::Stage stage = shader::Stage::Vertex;
    const shader::OpcodeInfo* row = nullptr;
};

Verdict judge(const Trial& trial, const Outcome& outcome, Fault fault = {});

}  // namespace reglaze::proof
