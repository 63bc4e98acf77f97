// Runs a child process and waits for it to end.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace reglaze::cli {

struct ChildResult {
    bool succeeded = false;
    std::string ending;  // This is a phrase for a message, such as "exited with code 1".
    std::string output, errors;
};

// `variables` are NAME=value, on top of our own environment. A child that outlasts the timeout is killed.
ChildResult run_child(std::vector<std::string> command, std::vector<std::string> variables,
                      std::chrono::milliseconds timeout);

// Searches the PATH, unless the name has a slash.
std::optional<std::filesystem::path> find_executable(const std::string& name);

}  // namespace reglaze::cli
