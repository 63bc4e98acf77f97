#include "gl_backend/host/process.h"

#include <unistd.h>

#include <array>
#include <climits>
#include <cstdlib>

namespace reglaze::platform {

std::string executable_path() {
    std::array<char, PATH_MAX> path{};
    const ssize_t length = readlink("/proc/self/exe", path.data(), path.size());
    return {path.data(), length > 0 ? static_cast<size_t>(length) : 0};
}

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

std::string user_cache_folder() {
    if (std::string folder = environment("XDG_CACHE_HOME"); !folder.empty()) return folder;
    const std::string home = environment("HOME");
    return home.empty() ? home : home + "/.cache";
}

unsigned process_id() noexcept { return static_cast<unsigned>(getpid()); }

bool on_windows_itself() noexcept { return false; }

bool process_is_exiting() noexcept { return false; }

}  // namespace reglaze::platform
