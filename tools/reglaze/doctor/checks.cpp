#include "tools/reglaze/doctor/checks.h"

#include <fmt/core.h>

#include <chrono>
#include <sstream>
#include <string_view>
#include <utility>
#include <vector>

#include "gl_backend/host/ascii.h"
#include "tools/reglaze/host/child_process.h"
#include "tools/reglaze/host/files.h"
#include "tools/reglaze/host/shipped_files.h"
#include "tools/reglaze/host/wine.h"

namespace reglaze::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::chrono::minutes timeout(1);

constexpr const char* unpack_again = "Unpack or build all of Reglaze again.";
constexpr const char* install_driver =
    "Install or update the graphics driver. Debian and Ubuntu: apt install libgl1 libegl1 libgl1-mesa-dri";
constexpr const char* install_driver32 =
    "Install the 32-bit graphics driver.\n"
    "Debian and Ubuntu: dpkg --add-architecture i386 && apt update && apt install libgl1:i386 libgl1-mesa-dri:i386\n"
    "Fedora: mesa-libGL.i686 and mesa-dri-drivers.i686. Arch: lib32-mesa. For Nvidia, its 32-bit libraries.";
constexpr const char* install_wine =
    "Install Wine for 32 and 64 bits, or name yours in the WINE variable. Steam and Lutris bring their own.\n"
    "Debian and Ubuntu: dpkg --add-architecture i386 && apt update && apt install wine wine32:i386 wine64";

// The probe's log is where the library itself names the driver, or what it lacks.
class FrameTest {
public:
    FrameTest(std::string subject, const char* driver_remedy, const char* start_remedy)
        : subject_(std::move(subject)), driver_remedy_(driver_remedy), start_remedy_(start_remedy) {}

    const fs::path& folder() const { return scratch_.path(); }

    std::vector<std::string> variables() const {
        return {"REGLAZE_LOG=info", "REGLAZE_LOG_FILE=" + log().string(), "REGLAZE_SHADER_CACHE=off"};
    }

    Finding judge(const ChildResult& result) const {
        constexpr std::string_view greeting = "started";
        if (!result.output.starts_with(greeting)) {
            const auto detail = fmt::format("the test program {}\n{}", result.ending, result.errors);
            return {Verdict::Problem, subject_, std::string(ascii::trim(detail)), start_remedy_};
        }
        const std::string driver = driver_lines();
        if (!result.succeeded) {
            const std::string failure(ascii::trim(result.output.substr(greeting.size())));
            return {Verdict::Problem, subject_, driver + (failure.empty() ? "the test " + result.ending : failure),
                    driver_remedy_};
        }
        if (driver.find("llvmpipe") != std::string::npos || driver.find("softpipe") != std::string::npos) {
            return {Verdict::Warning, subject_, driver + "drew the test frame, but without a graphics card, so slowly",
                    driver_remedy_};
        }
        return {Verdict::Fine, subject_, driver + "drew the test frame"};
    }

private:
    fs::path log() const { return folder() / "probe.log"; }

    std::string driver_lines() const {
        std::istringstream text(fs::exists(log()) ? read_file(log()) : "");
        std::string lines;
        for (std::string line; std::getline(text, line);) {
            if (const size_t at = line.find("OpenGL "); at != std::string::npos) {
                lines += fmt::format("{}\n", ascii::trim(line.substr(at)));
            }
        }
        return lines;
    }

    TemporaryFolder scratch_;
    std::string subject_;
    const char *driver_remedy_, *start_remedy_;
};

Finding check_native_frame(const Computer& computer) {
    const FrameTest test("Linux programs", install_driver, unpack_again);
    return test.judge(run_child({computer.shipped / "probe" / "probe"}, test.variables(), timeout));
}

Finding check_wine_frame(const Computer& computer, const Wine& wine, unsigned bits) {
    const std::string subject = fmt::format("{}-bit games", bits);
    if (bits == 64 && system_folder(wine.prefix, 32) && !system_folder(wine.prefix, 64)) {
        return {Verdict::Warning, subject, "the prefix is a 32-bit one", "For a 64-bit game, use another prefix."};
    }
    const FrameTest test(subject, bits == 32 ? install_driver32 : install_driver, install_wine);
    const fs::path program = computer.shipped / "probe" / fmt::format("probe{}.exe", bits);
    for (const fs::path& file : {shipped_dll(computer.shipped, bits, "d3d9.dll"), program}) {
        if (!fs::exists(file)) return {Verdict::Problem, subject, file.string() + " is missing", unpack_again};
        fs::copy(file, test.folder());
    }
    auto variables = test.variables();
    variables.emplace_back("WINEDLLOVERRIDES=d3d9=n;mscoree,mshtml,winedbg.exe=d");
    return test.judge(wine.run({test.folder() / program.filename()}, variables));
}

Finding check_wine(const Computer& computer) {
    if (!computer.wine) return {Verdict::Problem, "Wine", "not found on the PATH", install_wine};
    const ChildResult result = Wine{*computer.wine, computer.prefix}.run({"--version"});
    if (!result.succeeded) return {Verdict::Problem, "Wine", "`wine --version` " + result.ending, install_wine};
    return {Verdict::Fine, "Wine",
            fmt::format("{}, with the prefix {}", ascii::trim(result.output), computer.prefix.string())};
}

// For when no 32-bit program can be tried. The loader's list marks 64-bit libraries with ",x86-64".
Finding check_gl32_library() {
    const char* subject = "32-bit OpenGL";
    const ChildResult libraries = run_child({find_program("ldconfig").value_or("/sbin/ldconfig"), "-p"}, {}, timeout);
    if (!libraries.succeeded) return {Verdict::Warning, subject, "unknown: ldconfig " + libraries.ending};
    if (libraries.output.find("libGL.so.1 (libc6)") == std::string::npos) {
        return {Verdict::Problem, subject, "no 32-bit libGL.so.1 is installed", install_driver32};
    }
    return {Verdict::Fine, subject, "libGL.so.1 is installed, but was not tried"};
}

}  // namespace

void examine_computer(const Computer& computer, const std::function<void(const Finding&)>& found) {
    found(check_native_frame(computer));
    const Finding wine = check_wine(computer);
    found(wine);
    if (!computer.has_display) {
        found({Verdict::Problem, "Display", "neither DISPLAY nor WAYLAND_DISPLAY is set, and Wine needs one to draw",
               "Run this on the desktop, or under xvfb-run."});
    }
    if (!computer.wine || wine.verdict != Verdict::Fine || !computer.has_display) return found(check_gl32_library());
    for (const unsigned bits : {32, 64}) found(check_wine_frame(computer, {*computer.wine, computer.prefix}, bits));
}

}  // namespace reglaze::cli
