#include "tools/reglaze/settings/settings_command.h"

#include <fmt/core.h>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>

#include "d3d9/settings/example_file.h"
#include "d3d9/settings/setting_values.h"
#include "d3d9/settings/settings_reader.h"
#include "gl_backend/host/process.h"
#include "tools/reglaze/host/windows_paths.h"

namespace reglaze::cli {
namespace {

Exit check_settings(const std::filesystem::path& executable) {
    if (!is_regular_file(executable)) throw std::runtime_error("there is no file " + executable.string());
    const auto report = d3d9::read_settings(executable.string(), platform::environment,
                                            [](const std::string& path) { return spelled_as_on_disk(path).string(); });
    for (const d3d9::Setting& setting : d3d9::setting_table()) {
        fmt::print("{} = {}\n", setting.key, d3d9::value_text(report.settings, setting));
    }
    if (report.file.empty()) fmt::print("# No reglaze.conf was read.\n");
    for (const std::string& mistake : report.mistakes) fmt::print(stderr, "{}\n", mistake);
    return report.mistakes.empty() ? Exit::Success : Exit::Failure;
}

}  // namespace

Command settings_command() {
    const auto game = std::make_shared<std::string>();
    return {.name = "settings",
            .summary = "Print an example reglaze.conf, or check a game's",
            .footer = "With a game, prints the settings that it would run with, and exits 1 if any is mistaken.",
            .options = {{"game", "The game's executable", game.get(), "GAME.exe"}},
            .run = [game] {
                if (!game->empty()) return check_settings(spelled_as_on_disk(*game));
                fmt::print("{}", d3d9::example_settings_file());
                return Exit::Success;
            }};
}

}  // namespace reglaze::cli
