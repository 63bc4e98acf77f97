// Finds files regardless of letter case, as Windows does.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace reglaze::cli {

std::string lower_case_name(const std::filesystem::path& path);

// Returns the entries sorted by name, or none if the folder cannot be read.
std::vector<std::filesystem::path> entries_of(const std::filesystem::path& folder);

// On Linux a folder may hold both d3d9.dll and D3D9.DLL.
std::vector<std::filesystem::path> entries_named(const std::filesystem::path& folder, const std::string& name);

// Returns the absolute path, each part spelled as on disk where it exists. Links are followed, except in the last part.
std::filesystem::path spelled_as_on_disk(const std::filesystem::path& path);

}  // namespace reglaze::cli
