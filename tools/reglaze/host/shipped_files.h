#pragma once

#include <filesystem>
#include <string>

namespace reglaze::cli {

// Returns the folder with the x32 and x64 DLLs and the probes, in a build or in an installed package.
std::filesystem::path shipped_folder();

std::filesystem::path shipped_dll(const std::filesystem::path& folder, unsigned bits, const std::string& dll);

}  // namespace reglaze::cli
