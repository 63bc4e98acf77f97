// Implements the `reglaze` command, which parses the arguments and runs one subcommand.
#include <fmt/core.h>
#include <CLI/CLI.hpp>

#include <cstdio>
#include <exception>
#include <stdexcept>
#include <variant>

#include "tools/reglaze/command/command.h"
#include "tools/reglaze/doctor/doctor_command.h"
#include "tools/reglaze/install/install_commands.h"
#include "tools/reglaze/replay/replay_command.h"
#include "tools/reglaze/settings/settings_command.h"
#include "tools/reglaze/shader/shader_command.h"

namespace reglaze::cli {
namespace {

Command all_commands() {
    Command root{.name = "reglaze", .summary = "Direct3D 8 and 9 on OpenGL"};
    root.subcommands.push_back(replay_command());
    root.subcommands.push_back(install_command());
    root.subcommands.push_back(uninstall_command());
    root.subcommands.push_back(doctor_command());
    root.subcommands.push_back(settings_command());
    root.subcommands.push_back(shader_command());
    return root;
}

CLI::Option* bind(CLI::App& app, const Option& option, bool& flag) { return app.add_flag(option.names, flag); }

template <class Value>
CLI::Option* bind(CLI::App& app, const Option& option, Value& value) {
    return app.add_option(option.names, value)->type_name(option.value_name);
}

// Once the arguments are parsed, `chosen` points at the command that they name.
void describe(CLI::App& app, const Command& command, const Command*& chosen) {
    app.description(command.summary)->footer(command.footer);
    app.set_version_flag("--version", "reglaze " REGLAZE_VERSION, "Print the version and exit");
    for (const Option& option : command.options) {
        CLI::Option* bound = std::visit([&](auto* value) { return bind(app, option, *value); }, option.value);
        bound->description(option.help)->required(option.required);
        if (!option.choices.empty()) bound->transform(CLI::IsMember(option.choices, CLI::ignore_case));
    }
    for (const Command& subcommand : command.subcommands) {
        describe(*app.add_subcommand(subcommand.name), subcommand, chosen);
    }
    app.require_subcommand(0, 1);
    if (command.run) app.callback([&] { chosen = &command; });
}

Exit run(int count, char** arguments) {
    const Command root = all_commands();
    const Command* chosen = nullptr;
    CLI::App app("", root.name);
    describe(app, root, chosen);
    try {
        app.parse(count, arguments);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Exit::Success : Exit::Usage;
    }
    if (chosen) return chosen->run();
    fmt::print(stderr, "{}", app.help());
    return Exit::Usage;
}

}  // namespace
}  // namespace reglaze::cli

int main(int count, char** arguments) {
    try {
        const reglaze::cli::Exit exit = reglaze::cli::run(count, arguments);
        if (std::fflush(stdout) != 0 || std::ferror(stdout))
            throw std::runtime_error("cannot write to standard output");
        return static_cast<int>(exit);
    } catch (const std::exception& error) {
        fmt::print(stderr, "reglaze: {}\n", error.what());
        return static_cast<int>(reglaze::cli::Exit::Failure);
    }
}
