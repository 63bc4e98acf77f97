// The check of reglaze-check.exe and `reglaze doctor`: it draws scenes with known answers, and prints a report. The
// doctor runs it in a process of its own, because a broken driver may crash.
#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <random>
#include <stdexcept>
#include <utility>

#include "gl_backend/host/path.h"
#include "tools/client/window.h"
#include "tools/probe/platform/host.h"
#include "tools/probe/scenes.h"

namespace reglaze::probe {
namespace {

namespace fs = std::filesystem;

// Text is written at once, so that after a crash or a hang the report ends with the scene that caused it.
class Report {
public:
    explicit Report(const fs::path& copy) : copy_(copy) {}

    void print(const std::string& text) {
        std::cout << text << std::flush;
        copy_ << text << std::flush;
    }

    unsigned passed = 0, skipped = 0, failed = 0;

private:
    std::ofstream copy_;
};

// The log is where the library names the driver, and where the driver's errors go.
class LibraryLog {
public:
    explicit LibraryLog(fs::path path) : path_(std::move(path)) { set_variable("REGLAZE_LOG_FILE", path_); }

    // Returns the lines since the last call, without their times.
    std::string read_on() {
        std::ifstream file(path_, std::ios::binary);
        file.seekg(position_);
        std::string text;
        for (std::string line; std::getline(file, line);) {
            position_ += static_cast<std::streamoff>(line.size() + 1);
            if (line.ends_with('\r')) line.pop_back();
            const bool has_time = line.size() > time_length && line[2] == ':' && line[time_length - 1] == ' ';
            std::string_view message = std::string_view(line).substr(has_time ? time_length : 0);
            if (message.starts_with(info)) message.remove_prefix(info.size());
            // That setting is the check's own, and its path may have the player's name in it.
            if (!message.starts_with("cache_dir = ")) text.append(message).append("\n");
        }
        return text;
    }

private:
    static constexpr size_t time_length = std::string_view("12:00:00.000 ").size();
    static constexpr std::string_view info = "info: ";

    fs::path path_;
    std::streamoff position_ = 0;
};

class Check {
public:
    Check(Report& report, std::vector<std::string_view> chosen) : report_(report), chosen_(std::move(chosen)) {
        fs::create_directory(scratch_);
        set_variable("REGLAZE_LOG", "info");
        set_variable("REGLAZE_GL_DEBUG", "1");
        // Direct3D 8 then loads the programs that Direct3D 9 has stored, which tries the driver's program binaries.
        set_variable("REGLAZE_CACHE_DIR", scratch_);
    }
    Check(const Check&) = delete;
    Check& operator=(const Check&) = delete;
    ~Check() {
        std::error_code still_open;
        fs::remove_all(scratch_, still_open);
    }

    // Returns false if there is no device.
    bool run(unsigned api) {
        LibraryLog log(scratch_ / fmt::format("d3d{}.log", api));
        std::unique_ptr<Canvas> canvas;
        try {
            canvas = (api == 8 ? create_canvas8 : create_canvas9)(window_.handle());
            const std::string description = log.read_on();
            if (description.find("OpenGL ") == std::string::npos)
                throw std::runtime_error("the DLL is not Reglaze's; under Wine, set WINEDLLOVERRIDES=d3d8,d3d9=n");
            if (std::exchange(description_, description) != description) report_.print(description);
        } catch (const std::runtime_error& failure) {
            report_.print(fmt::format("{}Direct3D {}: FAILED: {}\n", log.read_on(), api, failure.what()));
            ++report_.failed;
            return false;
        }
        for (const auto scenes : {scenes_of_both_apis(), api == 9 ? scenes_of_direct3d9() : std::span<const Scene>()})
            for (const Scene& scene : scenes) {
                if (!chosen_.empty() && std::ranges::find(chosen_, scene.name) == chosen_.end()) continue;
                report_.print(fmt::format("Direct3D {}, {}: ", api, scene.name));
                report_.print(verdict_on(scene, *canvas, log));
            }
        return true;
    }

private:
    std::string verdict_on(const Scene& scene, Canvas& canvas, LibraryLog& log) {
        std::string failure;
        try {
            canvas.start_afresh();
            scene.draw(canvas);
        } catch (const NotInCaps&) {
            ++report_.skipped;
            return "not in the caps\n";
        } catch (const std::runtime_error& error) {
            failure = error.what();
        }
        const std::string logged = log.read_on();
        if (failure.empty() && logged.find("error: ") != std::string::npos) failure = "an error was logged";
        ++(failure.empty() ? report_.passed : report_.failed);
        return (failure.empty() ? "ok" : "FAILED: " + failure) + "\n" + logged;
    }

    Report& report_;
    const std::vector<std::string_view> chosen_;
    const fs::path scratch_ = fs::temp_directory_path() / fmt::format("reglaze-check-{}", std::random_device()());
    const client::Window window_{"Reglaze", canvas_size, canvas_size, client::Window::Look::Hidden};
    std::string description_;
};

// Returns the first argument that names no scene, or nothing.
std::string_view unknown_scene(const std::vector<std::string_view>& names) {
    for (const std::string_view name : names) {
        const auto is_among = [&](auto scenes) { return std::ranges::count(scenes, name, &Scene::name) > 0; };
        if (!is_among(scenes_of_both_apis()) && !is_among(scenes_of_direct3d9())) return name;
    }
    return {};
}

int run(const std::vector<std::string_view>& chosen) {
    if (const std::string_view name = unknown_scene(chosen); !name.empty()) {
        std::cerr << fmt::format("There is no scene named \"{}\". With no arguments, every scene is drawn.\n", name);
        return 2;
    }
    const fs::path copy = report_file();
    Report report(copy);
    // This line also lets the doctor tell a Wine that cannot start the check from a driver that crashes it.
    report.print(fmt::format("Reglaze {} check, for {}\n", REGLAZE_VERSION, describe_system()));
    try {
        Check check(report, chosen);
        if (check.run(9) && system_has_direct3d8()) check.run(8);
    } catch (const std::exception& failure) {
        report.print(fmt::format("FAILED: {}\n", failure.what()));
        ++report.failed;
    }
    report.print(
        fmt::format("{} passed, {} failed, {} not in the caps\n", report.passed, report.failed, report.skipped));
    if (!copy.empty()) std::cerr << "This report is also in " << platform::to_text(copy) << "\n";
    wait_for_reader();
    return report.failed ? 1 : 0;
}

}  // namespace
}  // namespace reglaze::probe

int main(int count, char** arguments) { return reglaze::probe::run({arguments + 1, arguments + count}); }
