#include "tools/reglaze/doctor/doctor_command.h"

#include <fmt/core.h>

#include <cstdio>
#include <memory>
#include <sstream>
#include <utility>

#include "gl_backend/host/process.h"
#include "tools/reglaze/doctor/checks.h"
#include "tools/reglaze/host/child_process.h"
#include "tools/reglaze/host/shipped_files.h"
#include "tools/reglaze/host/wine.h"

namespace reglaze::cli {
namespace {

void print_finding(const Finding& finding) {
    constexpr const char* verdicts[] = {"ok", "warning", "PROBLEM"};
    std::string heading = fmt::format("{:8} {}", verdicts[static_cast<int>(finding.verdict)], finding.subject);
    std::istringstream lines(finding.detail + "\n" + finding.remedy);
    for (std::string line; std::getline(lines, line);) fmt::print("{:24} {}\n", std::exchange(heading, ""), line);
    std::fflush(stdout);
}

Exit run_doctor(const std::string& prefix) {
    const Computer computer{
        .shipped = shipped_folder(),
        .prefix = choose_prefix(prefix),
        .wine = find_wine(),
        .has_display = !platform::environment("DISPLAY").empty() || !platform::environment("WAYLAND_DISPLAY").empty(),
        .ldconfig = find_executable("ldconfig").value_or("/sbin/ldconfig"),
    };
    Exit exit = Exit::Success;
    examine_computer(computer, [&](const Finding& finding) {
        print_finding(finding);
        if (finding.verdict == Verdict::Problem) exit = Exit::Failure;
    });
    return exit;
}

}  // namespace

Command doctor_command() {
    const auto prefix = std::make_shared<std::string>();
    return {.name = "doctor",
            .summary = "Check the OpenGL drivers and Wine, and say how to mend them",
            .footer = "Draws test scenes natively, and under Wine at 32 and 64 bits. Exits 1 if there is a problem.",
            .options = {{"--prefix", prefix_help, prefix.get(), "FOLDER"}},
            .run = [prefix] { return run_doctor(*prefix); }};
}

}  // namespace reglaze::cli
