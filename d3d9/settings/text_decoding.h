// Decodes text files in the forms in which editors save them.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace reglaze::d3d9 {

// Returns the lines of a file as UTF-8, or nothing if it is not text. The file may be in UTF-8, UTF-16 or a legacy code
// page, with any kind of line ending.
std::optional<std::vector<std::string>> decode_lines(std::string_view bytes);

}  // namespace reglaze::d3d9
