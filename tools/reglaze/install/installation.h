// Installing for a game, and taking it back. Either can be repeated, or interrupted at any point, with nothing lost.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tools/reglaze/install/report.h"

namespace reglaze::cli {

struct Target {
    std::filesystem::path program;  // as spelled on disk; empty for the whole prefix
    std::filesystem::path prefix;
    std::optional<std::filesystem::path> wine;  // without it, only files are copied
};

struct InstallOptions {
    std::filesystem::path shipped;  // holds x32 and x64
    bool system = false;            // into the prefix, not beside the program
    std::vector<std::string> dlls;  // instead of those that the program seems to need
};

// Returns the names of the DLLs. Both throw the reason for a failure.
std::vector<std::string> install(const Target& target, const InstallOptions& options, const Report& report);
void uninstall(const Target& target, const Report& report);

}  // namespace reglaze::cli
