// Defines how a subcommand describes itself. Only main.cpp includes the argument parser, which is slow to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace reglaze::cli {

enum class Exit { Success = 0, Failure = 1, Usage = 2 };

struct Option {
    std::string names;  // This is like "-o,--output", or a word without dashes for a positional argument.
    std::string help;
    // This receives the value. A bool is a flag, and a vector takes any number of values.
    std::variant<bool*, uint32_t*, double*, std::string*, std::optional<uint32_t>*, std::vector<std::string>*> value;
    std::string value_name;            // The help text shows this, as in "FILE".
    std::vector<std::string> choices;  // If there are any, only these values are accepted.
    bool required = false;
};

struct Command {
    std::string name;
    std::string summary;
    std::string footer;  // This follows the options in the help text.
    std::vector<Option> options;
    // This must keep the options' values alive, by capturing a shared_ptr to them. An exception's text is printed as
    // the reason for Exit::Failure.
    std::function<Exit()> run;
    std::vector<Command> subcommands;  // A command has either these or `run`.
};

}  // namespace reglaze::cli
