// Builds long shader texts for the tests of limits.
#pragma once

#include <cstddef>
#include <string>

namespace reglaze::test {

inline std::string repeated(const std::string& text, size_t count) {
    std::string result;
    for (size_t i = 0; i < count; ++i) result += text;
    return result;
}

}  // namespace reglaze::test
