// Provides small textures of noise, sampled with point filters and wrapping.
#pragma once

#include <cstdint>

#include "tests/shader_proofs/interpreter/interval.h"

namespace reglaze::proof {

enum class Shape : uint8_t { Texture2D, Mipmapped, Cube, Volume };

struct NoiseTexture {
    Shape shape = Shape::Texture2D;
    uint32_t seed = 0;
    bool floating = false;  // The texels are signed floats instead of bytes.

    unsigned levels() const { return shape == Shape::Mipmapped ? 4 : 1; }
    unsigned edge(unsigned level = 0) const { return (shape == Shape::Mipmapped ? 8 : 4) >> level; }
    // This counts the faces of a cube, or the slices of a volume.
    unsigned layers() const { return shape == Shape::Cube ? 6 : shape == Shape::Volume ? edge() : 1; }

    std::array<float, 4> texel(unsigned level, unsigned layer, unsigned x, unsigned y) const;

    // `detail` is the level of detail; it matters only to a mipmapped texture.
    Vector sample(const Vector& coordinates, Interval detail = {}) const;
    Interval detail_of(const Vector& x_gradient, const Vector& y_gradient) const;
};

}  // namespace reglaze::proof
