#include "tools/reglaze/host/wine.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <utility>

#include "gl_backend/host/ascii.h"
#include "gl_backend/host/process.h"
#include "tools/reglaze/host/windows_paths.h"

namespace reglaze::cli {

namespace fs = std::filesystem;

std::optional<fs::path> find_wine() {
    if (const std::string chosen = platform::environment("WINE"); !chosen.empty()) {
        if (auto executable = find_executable(chosen)) return executable;
        throw std::runtime_error(fmt::format("WINE is set to {}, which is not a program", chosen));
    }
    if (auto executable = find_executable("wine")) return executable;
    return find_executable("wine64");
}

fs::path choose_prefix(const std::string& chosen) {
    fs::path prefix = chosen.empty() ? platform::environment("WINEPREFIX") : chosen;
    if (prefix.empty()) prefix = fs::path(platform::environment("HOME")) / ".wine";
    // Install records name a prefix, so it is normalised to one spelling without a final slash, whether or not it
    // exists yet.
    return fs::weakly_canonical(fs::absolute(prefix) / "").concat("/").lexically_normal().parent_path();
}

bool is_prefix(const fs::path& folder) {
    // A prefix that was made a moment ago has not saved its registry yet.
    return fs::exists(folder / "system.reg") || fs::exists(folder / "dosdevices");
}

std::optional<fs::path> system_folder(const fs::path& prefix, unsigned bits) {
    const fs::path system32 = spelled_as_on_disk(prefix / "drive_c/windows/system32");
    const fs::path syswow64 = spelled_as_on_disk(prefix / "drive_c/windows/syswow64");
    if (!fs::is_directory(system32)) return std::nullopt;
    if (fs::is_directory(syswow64)) return bits == 64 ? system32 : syswow64;
    return bits == 32 ? std::optional(system32) : std::nullopt;
}

ChildResult Wine::run(std::vector<std::string> arguments, std::vector<std::string> variables) const {
    // Wine may first have to create or update the prefix, and may ask the user something.
    constexpr std::chrono::minutes timeout(5);
    // Wine reads its arguments in the locale's encoding, and in the C locale it would mangle a game's name.
    const auto beyond_ascii = [](const std::string& word) {
        return std::any_of(word.begin(), word.end(), [](unsigned char byte) { return byte > 127; });
    };
    if (std::any_of(arguments.begin(), arguments.end(), beyond_ascii)) variables.emplace_back("LC_ALL=C.UTF-8");
    arguments.insert(arguments.begin(), executable);
    variables.push_back("WINEPREFIX=" + prefix.string());
    const auto sets_debugging = [](const std::string& variable) { return variable.starts_with("WINEDEBUG="); };
    if (std::none_of(variables.begin(), variables.end(), sets_debugging)) variables.emplace_back("WINEDEBUG=-all");
    return run_child(std::move(arguments), std::move(variables), timeout);
}

void Wine::require(const std::vector<std::string>& arguments) const {
    const ChildResult result = run(arguments);
    if (result.succeeded) return;
    const std::string message = fmt::format("`{} {}` {} in the prefix {}\n{}{}", executable.string(), arguments.front(),
                                            result.ending, prefix.string(), result.output, result.errors);
    throw std::runtime_error(std::string(ascii::trim(message)));
}

}  // namespace reglaze::cli
