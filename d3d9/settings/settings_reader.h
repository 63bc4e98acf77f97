// Builds a game's settings from the defaults, its reglaze.conf and the environment, in that order.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// Returns the value of a variable, or "" if it is not set.
using Environment = std::function<std::string(const char* name)>;

// Returns a path in the letter case that it has on disk, so that a Linux tool finds the same file as a game under Wine.
using ResolveCase = std::function<std::string(const std::string& path)>;

struct SettingsReport {
    Settings settings;
    std::string file;                   // This is the file that was read, if any.
    std::vector<std::string> mistakes;  // Each of these names a line or variable that was ignored.
};

// Paths are in UTF-8. The file beside the executable is read, unless REGLAZE_CONFIG names another.
SettingsReport read_settings(std::string_view executable_path, const Environment& environment,
                             const ResolveCase& resolve_case = {});

}  // namespace reglaze::d3d9
