// Generates the repeatable noise from which the textures and meshes are made.
#pragma once

namespace reglaze::demo {

// Returns a value in [0, 1).
float hash(int x, int y);

// Returns gradient noise in about [-1, 1] that repeats every `period` units, summed over ever finer octaves.
float fractal_noise(float x, float y, int octaves, int period = 256);

}  // namespace reglaze::demo
