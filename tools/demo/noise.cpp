#include "tools/demo/noise.h"

#include <cstdint>

#include "tools/demo/vectors.h"

namespace reglaze::demo {
namespace {

uint32_t scramble(uint32_t x, uint32_t y) {
    uint32_t bits = x * 0x9E3779B1u + y * 0x85EBCA77u + 0x27D4EB2Fu;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6Du;
    bits = (bits ^ bits >> 12) * 0x297A2D39u;
    return bits ^ bits >> 15;
}

// `period` is a power of two.
float noise(float x, float y, int period) {
    const float left = std::floor(x), top = std::floor(y);
    const auto corner = [&](int dx, int dy) {
        const uint32_t bits = scramble((int(left) + dx) & (period - 1), (int(top) + dy) & (period - 1));
        const float slope_x = float(bits & 255) / 127.5f - 1, slope_y = float(bits >> 8 & 255) / 127.5f - 1;
        return slope_x * (x - left - float(dx)) + slope_y * (y - top - float(dy));
    };
    const float across = smoothstep(0, 1, x - left), down = smoothstep(0, 1, y - top);
    return 1.6f * mix(mix(corner(0, 0), corner(1, 0), across), mix(corner(0, 1), corner(1, 1), across), down);
}

}  // namespace

float hash(int x, int y) { return float(scramble(x, y) >> 8) / (1 << 24); }

float fractal_noise(float x, float y, int octaves, int period) {
    float sum = 0;
    for (int octave = 0; octave < octaves; ++octave) {
        const auto scale = float(1 << octave);
        sum += noise(x * scale + 0.37f * float(octave), y * scale + 5.71f * float(octave), period << octave) / scale;
    }
    return sum * 0.6f;
}

}  // namespace reglaze::demo
