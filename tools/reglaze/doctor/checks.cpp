#include "tools/reglaze/doctor/checks.h"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <optional>
#include <sstream>
#include <string_view>
#include <utility>
#include <vector>

#include "gl_backend/host/ascii.h"
#include "tools/reglaze/doctor/drivers.h"
#include "tools/reglaze/host/child_process.h"
#include "tools/reglaze/host/files.h"
#include "tools/reglaze/host/shipped_files.h"
#include "tools/reglaze/host/wine.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::minutes timeout(1);

constexpr const char* unpack_again = "Unpack or build all of Reglaze again.";
constexpr const char* install_wine =
    "Install Wine for 32 and 64 bits, or name yours in the WINE variable. Steam and Lutris bring their own.\n"
    "Debian and Ubuntu: dpkg --add-architecture i386 && apt update && apt install wine wine32:i386 wine64";
constexpr const char* wow64_note = "Wine runs them in WoW64 mode, with the 64-bit driver and no 32-bit libraries";
constexpr const char* report_the_driver =
    "Report this output as a bug. If the check passes with REGLAZE_GL_VERSION=3.3, put gl_version = 3.3 in\n"
    "reglaze.conf meanwhile.";
constexpr const char* try_new_prefix = "The prefix may be damaged. Try a new one with --prefix.";

bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

// What one run of the probe showed.
struct CheckRun {
    ChildResult result;
    // In Wine's new WoW64 mode a 32-bit game runs inside a 64-bit Linux process, and so uses the 64-bit driver.
    bool wow64 = false;
};

// Keeps what the report says after its title, except for the scenes that passed.
std::string findings_in(const std::string& report) {
    std::istringstream text(report);
    std::string line, lines;
    std::getline(text, line);
    while (std::getline(text, line)) {
        const std::string_view trimmed = ascii::trim(line);
        if (!trimmed.ends_with(": ok")) lines += fmt::format("{}\n", trimmed);
    }
    return lines;
}

Finding judge(const std::string& subject, const CheckRun& test, const InstalledDrivers& drivers, DriverKind kind,
              const char* start_remedy) {
    const ChildResult& result = test.result;
    if (!result.output.starts_with("Reglaze ")) {
        const auto detail = fmt::format("the test program {}\n{}", result.ending, result.errors);
        return {Verdict::Problem, subject, std::string(ascii::trim(detail)), start_remedy};
    }
    const std::string report = findings_in(result.output);
    if (!result.succeeded) {
        const bool had_device = contains(report, "Features in use:");
        return {Verdict::Problem, subject, report + "the check " + result.ending,
                had_device ? report_the_driver : drivers.advice_on_failure(kind)};
    }
    if (contains(report, "llvmpipe") || contains(report, "softpipe")) {
        return {Verdict::Warning, subject, report + "drew the scenes, but without a graphics card, so slowly",
                drivers.advice_on_software_rendering(kind)};
    }
    return {Verdict::Fine, subject, report + "drew the scenes"};
}

Finding check_natively(const Computer& computer, const InstalledDrivers& drivers) {
    const CheckRun test{run_child({computer.shipped / "probe" / "probe"}, {}, timeout)};
    return judge("Linux programs", test, drivers, {GlInterface::Egl, 64}, unpack_again);
}

// The probe comes first.
std::vector<fs::path> files_of_probe(const Computer& computer, unsigned bits) {
    std::vector files{computer.shipped / "probe" / fmt::format("probe{}.exe", bits),
                      shipped_dll(computer.shipped, bits, "d3d9.dll")};
    if (bits == 32) files.push_back(shipped_dll(computer.shipped, bits, "d3d8.dll"));
    return files;
}

// No version number tells WoW64 mode, since any Wine from 8 on can be built either way. What tells it is that Wine
// loads wow64.dll, so Wine is asked to list the DLLs that it loads.
CheckRun test_under_wine(const Wine& wine, const std::vector<fs::path>& files) {
    const TemporaryFolder scratch;
    for (const fs::path& file : files) fs::copy(file, scratch.path());
    CheckRun test{
        wine.run({scratch.path() / files.front().filename()},
                 {"WINEDLLOVERRIDES=d3d8,d3d9=n;mscoree,mshtml,winedbg.exe=d", "WINEDEBUG=-all,trace+loaddll"})};

    std::istringstream errors(std::exchange(test.result.errors, ""));
    for (std::string line; std::getline(errors, line);) {
        if (!contains(line, "trace:loaddll:")) {
            test.result.errors += line + "\n";
        } else if (contains(line, "wow64.dll")) {
            test.wow64 = true;
        }
    }
    return test;
}

Finding check_under_wine(const Computer& computer, const InstalledDrivers& drivers, const Wine& wine, unsigned bits) {
    const std::string subject = fmt::format("{}-bit games", bits);
    if (bits == 64 && system_folder(wine.prefix, 32) && !system_folder(wine.prefix, 64)) {
        return {Verdict::Warning, subject, "the prefix is a 32-bit one", "For a 64-bit game, use another prefix."};
    }
    const auto files = files_of_probe(computer, bits);
    for (const fs::path& file : files) {
        if (!fs::exists(file)) return {Verdict::Problem, subject, file.string() + " is missing", unpack_again};
    }
    const CheckRun test = test_under_wine(wine, files);
    Finding finding = judge(subject, test, drivers, {GlInterface::Glx, test.wow64 ? 64 : bits},
                            test.wow64 ? try_new_prefix : install_wine);
    if (test.wow64 && bits == 32) finding.detail.insert(0, wow64_note + std::string("\n"));
    return finding;
}

Finding check_wine(const Computer& computer) {
    if (!computer.wine) return {Verdict::Problem, "Wine", "not found on the PATH", install_wine};
    const ChildResult result = Wine{*computer.wine, computer.prefix}.run({"--version"});
    if (!result.succeeded) return {Verdict::Problem, "Wine", "`wine --version` " + result.ending, install_wine};
    return {Verdict::Fine, "Wine",
            fmt::format("{}, with the prefix {}", ascii::trim(result.output), computer.prefix.string())};
}

// For when no frame can be drawn. Wine shows its mode even without a display.
Finding check_gl32_library(const Computer& computer, const InstalledDrivers& drivers, const std::optional<Wine>& wine) {
    const char* subject = "32-bit OpenGL";
    const auto files = files_of_probe(computer, 32);
    const bool mode_is_known =
        wine && std::ranges::all_of(files, [](const fs::path& file) { return fs::exists(file); });
    if (mode_is_known && test_under_wine(*wine, files).wow64) {
        return {Verdict::Fine, subject, "not needed, since Wine runs 32-bit games in WoW64 mode"};
    }
    constexpr DriverKind kind{GlInterface::Glx, 32};
    const std::optional<bool> installed = drivers.has(kind);
    if (!installed) return {Verdict::Warning, subject, "unknown, since ldconfig lists no libraries"};
    if (*installed) return {Verdict::Fine, subject, "a driver is installed, but was not tried"};
    if (mode_is_known) return {Verdict::Problem, subject, "not installed", drivers.advice_on_failure(kind)};
    return {Verdict::Warning, subject, "not installed; only a Wine in WoW64 mode can do without it",
            drivers.advice_on_failure(kind)};
}

}  // namespace

void examine_computer(const Computer& computer, const std::function<void(const Finding&)>& found) {
    const InstalledDrivers drivers(computer.ldconfig);
    found(check_natively(computer, drivers));
    const Finding wine_finding = check_wine(computer);
    found(wine_finding);
    std::optional<Wine> wine;
    if (computer.wine && wine_finding.verdict == Verdict::Fine) wine = Wine{*computer.wine, computer.prefix};
    if (!computer.has_display) {
        found({Verdict::Problem, "Display", "neither DISPLAY nor WAYLAND_DISPLAY is set, and Wine needs one to draw",
               "Run this on the desktop, or under xvfb-run."});
    }
    if (!wine || !computer.has_display) return found(check_gl32_library(computer, drivers, wine));
    for (const unsigned bits : {32, 64}) found(check_under_wine(computer, drivers, *wine, bits));
}

}  // namespace reglaze::cli
