// One Wine prefix, and the Wine that runs it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/reglaze/host/child_process.h"

namespace reglaze::cli {

// The program that WINE names, else the one on the PATH. Throws if WINE names none.
std::optional<std::filesystem::path> find_wine();

constexpr const char* prefix_help = "The Wine prefix (default: WINEPREFIX, else ~/.wine)";
std::filesystem::path choose_prefix(const std::string& chosen);

bool is_prefix(const std::filesystem::path& folder);

// Where a prefix keeps the DLLs for programs of 32 or 64 bits; nothing if it cannot run those.
std::optional<std::filesystem::path> system_folder(const std::filesystem::path& prefix, unsigned bits);

struct Wine {
    std::filesystem::path program, prefix;

    ChildResult run(std::vector<std::string> arguments, std::vector<std::string> variables = {}) const;
    // Throws unless it succeeds.
    void require(const std::vector<std::string>& arguments) const;
};

}  // namespace reglaze::cli
