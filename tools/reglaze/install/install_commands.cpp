#include "tools/reglaze/install/install_commands.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstdio>
#include <memory>

#include "tools/reglaze/host/shipped_files.h"
#include "tools/reglaze/host/windows_paths.h"
#include "tools/reglaze/host/wine.h"
#include "tools/reglaze/install/installation.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

struct Arguments {
    std::string game, prefix, api;
    bool system = false, no_override = false;
};

void print_line(const std::string& line) {
    fmt::print("{}\n", line);
    std::fflush(stdout);
}

// A path such as "C:\Games\game.exe" is resolved through the prefix's drives.
fs::path host_path(std::string typed, const fs::path& prefix) {
    if (fs::exists(typed)) return typed;
    std::replace(typed.begin(), typed.end(), '\\', '/');
    const bool has_drive = typed.size() > 2 && std::isalpha(static_cast<unsigned char>(typed[0])) && typed[1] == ':';
    return has_drive ? prefix / "dosdevices" / typed : fs::path(typed);
}

Target target_of(const Arguments& arguments) {
    Target target{.prefix = choose_prefix(arguments.prefix)};
    if (!arguments.game.empty()) target.executable = spelled_as_on_disk(host_path(arguments.game, target.prefix));
    if (!arguments.no_override) target.wine = find_wine();
    return target;
}

bool names_a_target(const Arguments& arguments) {
    if (!arguments.game.empty() || arguments.system) return true;
    fmt::print(stderr,
               "Name the game's executable, or give --system for the whole prefix.\n"
               "Run with --help for more information.\n");
    return false;
}

void print_launch_options(const std::vector<std::string>& dlls) {
    std::string modules;
    for (const std::string& dll : dlls) modules += (modules.empty() ? "" : ",") + fs::path(dll).stem().string();
    fmt::print("\nFor Steam's launch options (in Lutris, set the same variable):\n");
    fmt::print("WINEDLLOVERRIDES=\"{}=n,b\" %command%\n", modules);
}

Exit run_install(const Arguments& arguments) {
    if (!names_a_target(arguments)) return Exit::Usage;
    const Target target = target_of(arguments);
    InstallOptions options{.shipped = shipped_folder(), .system = arguments.system};
    if (!arguments.api.empty()) options.dlls = {fmt::format("d3d{}.dll", arguments.api)};
    const auto dlls = install(target, options, print_line);
    if (!target.wine && !arguments.no_override) print_line("Wine is not on the PATH, so no override was set");
    print_launch_options(dlls);
    return Exit::Success;
}

Exit run_uninstall(const Arguments& arguments) {
    if (!names_a_target(arguments)) return Exit::Usage;
    uninstall(target_of(arguments), print_line);
    return Exit::Success;
}

std::vector<Option> target_options(Arguments& arguments, const char* system_help) {
    return {
        {"game", "The game's executable", &arguments.game, "GAME.exe"},
        {"--prefix", prefix_help, &arguments.prefix, "FOLDER"},
        {"--system", system_help, &arguments.system},
    };
}

}  // namespace

Command install_command() {
    const auto arguments = std::make_shared<Arguments>();
    auto options = target_options(*arguments,
                                  "Install into the prefix, for a game that loads the DLL by its full path; "
                                  "with none named, for every game");
    options.push_back({"--api", "The Direct3D version, if it is not detected", &arguments->api, "N", {"8", "9"}});
    options.push_back({"--no-override", "Do not run Wine; for Steam and Lutris", &arguments->no_override});
    return {.name = "install",
            .summary = "Make a game use Reglaze",
            .footer =
                "Copies the DLL that the game needs, keeping any that was there, and tells Wine to load it.\n"
                "The WINE variable names another Wine than the one on the PATH.",
            .options = options,
            .run = [arguments] { return run_install(*arguments); }};
}

Command uninstall_command() {
    const auto arguments = std::make_shared<Arguments>();
    return {.name = "uninstall",
            .summary = "Put back what install changed",
            .options = target_options(*arguments, "With no game named, undo a prefix-wide `install --system`"),
            .run = [arguments] { return run_uninstall(*arguments); }};
}

}  // namespace reglaze::cli
