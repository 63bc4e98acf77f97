#pragma once

#include <string>

namespace reglaze::d3d9 {

// Generates a reglaze.conf that explains every setting and changes none.
std::string example_settings_file();

}  // namespace reglaze::d3d9
