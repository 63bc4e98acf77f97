// Builds a program's settings from the defaults, its reglaze.conf and the environment, in that order.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "d3d9/settings/settings.h"

namespace reglaze::d3d9 {

// The value of a variable, or "" if it is not set.
using Environment = std::function<std::string(const char* name)>;

// Gives a path in the letter case that it has on disk, to find from Linux the file that a game finds under Wine.
using ResolveCase = std::function<std::string(const std::string& path)>;

struct SettingsReport {
    Settings settings;
    std::string file;                   // the one that was read, if any
    std::vector<std::string> mistakes;  // each names its line or variable, and was ignored
};

// Paths are UTF-8. The file is the one beside the program, unless REGLAZE_CONFIG names another.
SettingsReport read_settings(std::string_view executable_path, const Environment& environment,
                             const ResolveCase& resolve_case = {});

}  // namespace reglaze::d3d9
