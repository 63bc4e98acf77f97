// How a subcommand describes itself. Only main.cpp sees the argument parser, which is slow to compile.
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
    std::string names;  // "-o,--output", or a word without dashes for a positional argument
    std::string help;
    // Where the value goes. A bool is a flag, and a vector takes any number of values.
    std::variant<bool*, uint32_t*, double*, std::string*, std::optional<uint32_t>*, std::vector<std::string>*> value;
    std::string value_name;            // "FILE", for the help text
    std::vector<std::string> choices;  // if there are any, the only values that are accepted
    bool required = false;
};

struct Command {
    std::string name;
    std::string summary;
    std::string footer;  // details and examples, after the options in the help text
    std::vector<Option> options;
    // Keeps what the options point at alive, by capturing a shared_ptr to it. An exception's text is printed as the
    // reason for Exit::Failure.
    std::function<Exit()> run;
    std::vector<Command> subcommands;  // instead of `run`
};

}  // namespace reglaze::cli
