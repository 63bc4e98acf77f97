// Writes PNG files.
#pragma once

#include <cstdint>
#include <string>

namespace reglaze::png {

// `rgb` is rows from the top, without padding. Throws std::runtime_error with the path and the cause.
void write(const std::string& path, uint32_t width, uint32_t height, const uint8_t* rgb);

}  // namespace reglaze::png
