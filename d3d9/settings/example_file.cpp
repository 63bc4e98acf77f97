#include "d3d9/settings/example_file.h"

#include <fmt/core.h>

#include <string_view>

#include "d3d9/settings/setting_values.h"
#include "gl_backend/host/ascii.h"

namespace reglaze::d3d9 {
namespace {

constexpr std::string_view introduction =
    "Settings for Reglaze. Put this file beside the game's executable, and remove the # before each setting that you "
    "change. The values shown are the defaults. An environment variable such as REGLAZE_HUD=1 overrides the file.";

constexpr std::string_view sections =
    "Settings below a heading such as [game.exe] hold only for the executable of that name.";

std::string comment(std::string_view text) {
    constexpr size_t width = 96;
    std::string lines;
    while (!text.empty()) {
        const std::string_view line = text.size() <= width ? text : text.substr(0, text.rfind(' ', width));
        lines += fmt::format("## {}\n", line);
        text = ascii::trim(text.substr(line.size()));
    }
    return lines;
}

}  // namespace

std::string example_settings_file() {
    std::string file = comment(introduction);
    for (const Setting& setting : setting_table()) {
        const std::string assignment = fmt::format("{} = {}", setting.key, value_text(Settings{}, setting));
        file += fmt::format("\n{}{}# {}\n", comment(setting.help),
                            comment(fmt::format("Takes {}.", accepted_values(setting))), ascii::trim(assignment));
    }
    return file + "\n" + comment(sections);
}

}  // namespace reglaze::d3d9
