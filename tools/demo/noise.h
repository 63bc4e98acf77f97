// Repeatable randomness, from which the art is made.
#pragma once

namespace reglaze::demo {

// In [0, 1).
float hash(int x, int y);

// Gradient noise in about [-1, 1] that repeats every `period` units, summed over ever finer octaves.
float fractal_noise(float x, float y, int octaves, int period = 256);

}  // namespace reglaze::demo
