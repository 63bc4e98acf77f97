#pragma once

#include <filesystem>

namespace reglaze::cli {

// The folder with the x32 and x64 DLLs and the probes, in a build or in an installed package.
std::filesystem::path shipped_folder();

}  // namespace reglaze::cli
