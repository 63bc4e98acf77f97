#include "tests/shader_proofs/interpreter/texture.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace reglaze::proof {
namespace {

// This is the result when it is not known which texel is read.
constexpr Interval any_channel{-0.75, 1.25};

// Returns the texels that a coordinate may select. Hardware addresses them in fixed point with eight bits of fraction.
Interval texel_range(Interval coordinate, unsigned edge) {
    const Interval scaled = coordinate * static_cast<double>(edge);
    if (abs(scaled).high > 1000) return {};
    if (scaled.is_exact() && fraction(scaled * 64.0).is(0)) return floor(scaled);
    return floor(scaled + Interval(-1.0 / 128, 1.0 / 128));
}

// The range is too wide to be of use unless it is a single texel.
std::optional<unsigned> wrapped(Interval texels, unsigned edge) {
    if (!texels.is_exact()) return std::nullopt;
    return static_cast<unsigned>(static_cast<int>(texels.low)) & (edge - 1);
}

Vector fetch(const NoiseTexture& texture, unsigned level, Interval layer, Interval x, Interval y) {
    const unsigned edge = texture.edge(level);
    const auto slice = wrapped(layer, texture.shape == Shape::Volume ? edge : 8), column = wrapped(x, edge),
               row = wrapped(y, edge);
    if (!slice || !column || !row) return splat(any_channel);
    const std::array<float, 4> texel = texture.texel(level, *slice, *column, *row);
    Vector color;
    for (unsigned i = 0; i < 4; ++i) color[i] = texture.floating ? texel[i] : approximate(texel[i], 16);
    return color;
}

// Gives a face's texture coordinates as components of the direction, in the order of D3DCUBEMAP_FACES.
struct Face {
    unsigned axis, u, v;
    double sign, u_sign, v_sign;
};
constexpr Face faces[] = {{0, 2, 1, 1, -1, -1}, {0, 2, 1, -1, 1, -1}, {1, 0, 2, 1, 1, 1},
                          {1, 0, 2, -1, 1, -1}, {2, 0, 1, 1, 1, -1},  {2, 0, 1, -1, -1, -1}};

Vector sample_cube(const NoiseTexture& texture, const Vector& direction) {
    for (unsigned layer = 0; layer < 6; ++layer) {
        const Face& face = faces[layer];
        const Interval major = direction[face.axis] * face.sign;
        const Interval u = direction[face.u] * face.u_sign, v = direction[face.v] * face.v_sign;
        if (!less(max(abs(u), abs(v)), major).is(1)) continue;
        const auto place = [&](Interval minor) {
            return texel_range(approximate(minor / major * 0.5 + 0.5, 20), texture.edge());
        };
        return fetch(texture, 0, layer, place(u), place(v));
    }
    return splat(any_channel);
}

}  // namespace

std::array<float, 4> NoiseTexture::texel(unsigned level, unsigned layer, unsigned x, unsigned y) const {
    uint32_t state = seed << 16 | static_cast<uint32_t>(shape) << 12 | level << 9 | layer << 6 | y << 3 | x;
    std::array<float, 4> texel{};
    for (float& channel : texel) {
        state = (state ^ state >> 15) * 0x9E3779B1u + 1;
        channel = floating ? static_cast<float>(state >> 27) / 16 - 0.75f : static_cast<float>(state >> 24) / 255;
    }
    return texel;
}

Vector NoiseTexture::sample(const Vector& coordinates, Interval detail) const {
    if (shape == Shape::Cube) return sample_cube(*this, coordinates);
    const Interval nearest = levels() == 1 ? 0 : nearest_integer(approximate(clamp(detail, 0, levels() - 1), 6, 1));
    if (!nearest.is_exact()) return splat(any_channel);
    const auto level = static_cast<unsigned>(nearest.low);
    return fetch(*this, level, shape == Shape::Volume ? texel_range(coordinates[2], edge()) : 0,
                 texel_range(coordinates[0], edge(level)), texel_range(coordinates[1], edge(level)));
}

Interval NoiseTexture::detail_of(const Vector& x_gradient, const Vector& y_gradient) const {
    // A pixel's footprint is measured by a length that implementations approximate within these bounds.
    const Interval u = max(abs(x_gradient[0]), abs(y_gradient[0])), v = max(abs(x_gradient[1]), abs(y_gradient[1]));
    if (!u.is_finite() || !v.is_finite()) return {};
    constexpr double magnified = 1.0 / 1024, logarithm_error = 0.1;
    const auto detail = [&](double length) { return std::log2(std::max(length * edge(), magnified)); };
    return {detail(max(u, v).low) - logarithm_error, detail(u.high + v.high) + logarithm_error};
}

}  // namespace reglaze::proof
