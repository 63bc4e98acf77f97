#pragma once

#include <string_view>
#include <vector>

namespace reglaze::d3d9 {

// Returns the candidate with the smallest edit distance from `typed`.
std::string_view nearest_word(std::string_view typed, const std::vector<std::string_view>& candidates);

}  // namespace reglaze::d3d9
