// Finds a Wine prefix and runs Wine in it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/reglaze/host/child_process.h"

namespace reglaze::cli {

// Returns the executable that WINE names, or else the one on the PATH. Throws if WINE names something else.
std::optional<std::filesystem::path> find_wine();

constexpr const char* prefix_help = "The Wine prefix (default: WINEPREFIX, else ~/.wine)";
std::filesystem::path choose_prefix(const std::string& chosen);

bool is_prefix(const std::filesystem::path& folder);

// Returns the folder of a prefix's 32-bit or 64-bit DLLs, or nothing if the prefix has no such folder.
std::optional<std::filesystem::path> system_folder(const std::filesystem::path& prefix, unsigned bits);

struct Wine {
    std::filesystem::path executable, prefix;

    ChildResult run(std::vector<std::string> arguments, std::vector<std::string> variables = {}) const;
    // Throws unless it succeeds.
    void require(const std::vector<std::string>& arguments) const;
};

}  // namespace reglaze::cli
