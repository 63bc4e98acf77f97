#pragma once

#include <functional>
#include <string>

namespace reglaze::cli {

// Receives one line for each change that is made or deliberately skipped.
using Report = std::function<void(const std::string&)>;

}  // namespace reglaze::cli
