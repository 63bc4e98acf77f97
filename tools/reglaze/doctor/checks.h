// The things that a game needs of this computer, each tried for real.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace reglaze::cli {

enum class Verdict { Fine, Warning, Problem };

struct Finding {
    Verdict verdict;
    std::string subject, detail, remedy;
};

struct Computer {
    std::filesystem::path shipped;  // holds x32, x64 and probe
    std::filesystem::path prefix;
    std::optional<std::filesystem::path> wine;
    bool has_display = false;
    std::filesystem::path ldconfig;
};

// Each finding is passed on as soon as it is known, since Wine is slow to start.
void examine_computer(const Computer& computer, const std::function<void(const Finding&)>& found);

}  // namespace reglaze::cli
