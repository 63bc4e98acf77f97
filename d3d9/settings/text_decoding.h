// Text as people type it and their editors save it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace reglaze::d3d9 {

// The lines of a file in UTF-8, from UTF-8, UTF-16 or a legacy code page with any kind of line end. Nothing if it is
// not text.
std::optional<std::vector<std::string>> decode_lines(std::string_view bytes);

}  // namespace reglaze::d3d9
