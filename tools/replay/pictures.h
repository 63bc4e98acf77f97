// Reads and writes pictures as PNG files.
#pragma once

#include <string>

#include "tools/replay/player/pixels.h"

namespace reglaze::replay {

// Both throw std::runtime_error with the path and the cause.
Picture read_png(const std::string& path);
void write_png(const std::string& path, const Picture& picture);

}  // namespace reglaze::replay
