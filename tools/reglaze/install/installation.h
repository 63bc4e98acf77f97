// Installs and uninstalls Reglaze for a game. Either can be repeated, or interrupted at any point, with nothing lost.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/reglaze/install/report.h"

namespace reglaze::cli {

struct Target {
    std::filesystem::path executable;  // This is spelled as on disk, and is empty for the whole prefix.
    std::filesystem::path prefix;
    std::optional<std::filesystem::path> wine;  // Without Wine, only files are copied.
};

struct InstallOptions {
    std::filesystem::path shipped;  // This folder holds x32 and x64.
    bool system = false;            // The DLLs go into the prefix instead of beside the game.
    std::vector<std::string> dlls;  // These replace the DLLs that the game seems to need.
};

// Returns the names of the DLLs. Both throw the reason for a failure.
std::vector<std::string> install(const Target& target, const InstallOptions& options, const Report& report);
void uninstall(const Target& target, const Report& report);

}  // namespace reglaze::cli
