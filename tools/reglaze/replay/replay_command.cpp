// Implements the command line and the output of `reglaze replay`.
#include "tools/reglaze/replay/replay_command.h"

#include <fmt/core.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "tools/replay/replay.h"
#include "tools/replay/snapshots.h"

namespace reglaze::cli {
namespace {

struct Arguments {
    replay::Options options;
    std::string frames, shader_folder;
    bool json = false;
};

// Shows progress on one line of a terminal, once a run has lasted a second.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ~ProgressLine() {
        if (shown_) std::fputs("\r\033[K", stderr);
    }

    void update(uint64_t frames, std::optional<uint64_t> total) {
        if (!on_terminal_ || Clock::now() < due_) return;
        due_ = Clock::now() + std::chrono::milliseconds(250);
        shown_ = true;
        fmt::print(stderr, "\r{}{} frames played\033[K", frames, total ? fmt::format(" of {}", *total) : "");
    }

private:
    using Clock = std::chrono::steady_clock;

    bool on_terminal_ = isatty(STDERR_FILENO) != 0, shown_ = false;
    Clock::time_point due_ = Clock::now() + std::chrono::seconds(1);
};

// Throws std::invalid_argument.
void complete_options(Arguments& arguments) {
    replay::Options& options = arguments.options;
    options.benchmark |= arguments.json;
    if (!arguments.frames.empty()) {
        options.frames = replay::FrameSet(arguments.frames);
        if (options.snapshot_folder.empty() && options.compare_folder.empty()) {
            throw std::invalid_argument("--frames chooses frames for --snapshots or --compare; give one of them");
        }
    }
    if (options.threshold > 255) throw std::invalid_argument("--threshold must be from 0 to 255");
    if (!(options.tolerance >= 0 && options.tolerance <= 100)) {
        throw std::invalid_argument("--tolerance must be a percentage from 0 to 100");
    }
}

// The libraries read these when they start.
void set_environment(const Arguments& arguments) {
    if (!arguments.shader_folder.empty()) {
        replay::make_folder(arguments.shader_folder);
        setenv("REGLAZE_DUMP_SHADERS", arguments.shader_folder.c_str(), 1);
    }
    if (arguments.options.headless) {
        unsetenv("DISPLAY");
        unsetenv("WAYLAND_DISPLAY");
    }
}

replay::Outcome replay_with_progress(const replay::Options& options) {
    ProgressLine line;
    return replay::replay(options, [&](uint64_t frames, auto total) { line.update(frames, total); });
}

Exit report(const Arguments& arguments, const replay::Outcome& outcome) {
    for (const std::string& warning : outcome.warnings) fmt::print(stderr, "reglaze: warning: {}\n", warning);
    for (const std::string& difference : outcome.differences) fmt::print(stderr, "reglaze: {}\n", difference);
    if (!outcome.error.empty()) throw std::runtime_error(outcome.error);

    if (arguments.options.benchmark) {
        fmt::print("{}", arguments.json ? as_json(outcome.timing) : as_text(outcome.timing));
    } else {
        fmt::print("played {} frame{}\n", outcome.frames, outcome.frames == 1 ? "" : "s");
    }
    if (outcome.compared != 0 && !arguments.json) {
        fmt::print("{} of {} compared frames match\n", outcome.compared - outcome.differences.size(), outcome.compared);
    }
    return outcome.differences.empty() ? Exit::Success : Exit::Failure;
}

Exit run(Arguments& arguments) {
    try {
        complete_options(arguments);
    } catch (const std::invalid_argument& error) {
        fmt::print(stderr, "reglaze: {}\n", error.what());
        return Exit::Usage;
    }
    set_environment(arguments);
    return report(arguments, replay_with_progress(arguments.options));
}

}  // namespace

Command replay_command() {
    const auto arguments = std::make_shared<Arguments>();
    replay::Options& options = arguments->options;
    return {
        .name = "replay",
        .summary = "Play an apitrace recording of Direct3D 8 or 9",
        .footer =
            "Keys: Space pauses and resumes, Right steps a frame, Escape quits.\n\n"
            "Examples:\n"
            "  reglaze replay game.trace\n"
            "  reglaze replay game.trace --headless --screenshot last.png\n"
            "  reglaze replay game.trace --headless --frames 0-/100 --snapshots good\n"
            "  reglaze replay game.trace --headless --compare good",
        .options =
            {
                {"file", "The recording", &options.file, "FILE", {}, true},
                {"--headless", "Open no window; needs no X server", &options.headless},
                {"--paused", "Stop at the first frame", &options.start_paused},
                {"--screenshot", "Save the last presented frame", &options.screenshot, "OUT.png"},
                {"--frames", "Frames to save or compare, from 0: 5, 0-9, 3,7,20- or 0-/10", &arguments->frames,
                 "RANGE"},
                {"--snapshots", "Save frames in this folder", &options.snapshot_folder, "DIR"},
                {"--compare", "Compare with the snapshots in this folder; exit 1 if they differ",
                 &options.compare_folder, "DIR"},
                {"--threshold", "Count a pixel as different if it is off by more than this, of 255 (default 0)",
                 &options.threshold, "LEVELS"},
                {"--tolerance", "Let this share of a frame's pixels differ (default 0)", &options.tolerance, "PERCENT"},
                {"--benchmark", "Play as fast as possible and print frame rate and frame times", &options.benchmark},
                {"--json", "Print the benchmark as JSON", &arguments->json},
                {"--dump-shaders", "Save each shader as bytecode, assembly and GLSL", &arguments->shader_folder, "DIR"},
            },
        .run = [arguments] { return run(*arguments); },
    };
}

}  // namespace reglaze::cli
