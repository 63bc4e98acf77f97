#include "tools/reglaze/host/child_process.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <memory>
#include <sstream>
#include <string_view>
#include <thread>

#include "gl_backend/host/process.h"
#include "tools/reglaze/host/files.h"

namespace reglaze::cli {
namespace {

std::vector<char*> pointers_to(std::vector<std::string>& words) {
    std::vector<char*> pointers(words.size() + 1);
    std::transform(words.begin(), words.end(), pointers.begin(), [](std::string& word) { return word.data(); });
    return pointers;
}

void inherit_environment(std::vector<std::string>& variables) {
    for (char** entry = environ; *entry; ++entry) {
        const std::string_view name(*entry, std::strcspn(*entry, "=") + 1);
        const auto same_name = [&](const std::string& variable) { return variable.starts_with(name); };
        if (std::none_of(variables.begin(), variables.end(), same_name)) variables.emplace_back(*entry);
    }
}

ChildResult wait_for(pid_t child, std::chrono::milliseconds timeout) {
    const auto deadline = std::chrono::steady_clock::now() + timeout;
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (std::chrono::steady_clock::now() > deadline) {
            kill(child, SIGKILL);
            waitpid(child, &status, 0);
            return {.ending = fmt::format("did not end within {} seconds", timeout.count() / 1000.0)};
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    if (WIFSIGNALED(status)) return {.ending = fmt::format("crashed: {}", strsignal(WTERMSIG(status)))};
    return {.succeeded = status == 0, .ending = fmt::format("exited with code {}", WEXITSTATUS(status))};
}

std::string contents_of(const Descriptor& file) { return read_file(fmt::format("/proc/self/fd/{}", file.get())); }

}  // namespace

ChildResult run_child(std::vector<std::string> command, std::vector<std::string> variables,
                      std::chrono::milliseconds timeout) {
    // The output goes to files instead of pipes, because Wine's server inherits them and outlives the child.
    const Descriptor output(memfd_create("output", MFD_CLOEXEC), "create a file in memory");
    const Descriptor errors(memfd_create("errors", MFD_CLOEXEC), "create a file in memory");
    inherit_environment(variables);
    const auto arguments = pointers_to(command), environment = pointers_to(variables);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    const std::unique_ptr<posix_spawn_file_actions_t, int (*)(posix_spawn_file_actions_t*)> owner(
        &actions, posix_spawn_file_actions_destroy);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, output.get(), STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, errors.get(), STDERR_FILENO);
    pid_t child = 0;
    const int error = posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environment.data());
    if (error != 0) return {.ending = fmt::format("could not be started: {}", std::strerror(error))};

    ChildResult result = wait_for(child, timeout);
    result.output = contents_of(output);
    result.errors = contents_of(errors);
    return result;
}

std::optional<std::filesystem::path> find_executable(const std::string& name) {
    const auto runnable = [](const std::filesystem::path& path) {
        return access(path.c_str(), X_OK) == 0 && std::filesystem::is_regular_file(path);
    };
    if (name.find('/') != std::string::npos) {
        return runnable(name) ? std::optional(std::filesystem::absolute(name)) : std::nullopt;
    }
    std::istringstream folders(platform::environment("PATH"));
    for (std::string folder; std::getline(folders, folder, ':');) {
        if (auto path = std::filesystem::path(folder) / name; runnable(path)) return path;
    }
    return std::nullopt;
}

}  // namespace reglaze::cli
