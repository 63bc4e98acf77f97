// What is known about the driver. It never changes once it is filled in, so any thread may read it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace reglaze::gl {

struct DriverInfo {
    std::string vendor, renderer, version;
    uint32_t max_texture_size = 0, max_volume_size = 0;
    uint32_t max_samples = 1;          // This holds for both colour and depth textures.
    uint32_t uniform_alignment = 256;  // This holds for both uniform and storage blocks.
    float max_anisotropy = 1, max_point_size = 1;
    bool s3tc = false, depth_bounds = false;
    // llvmpipe copies from an unbound target without waiting for the draws to it, if earlier draws sample it.
    bool reads_too_early = false;
};

// Asks the driver once for each process. Without OpenGL 4.5 it logs what was found and what is needed.
const std::optional<DriverInfo>& driver_info();

}  // namespace reglaze::gl
