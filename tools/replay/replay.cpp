#include "tools/replay/replay.h"

#include <fmt/core.h>

#include <chrono>
#include <exception>
#include <filesystem>
#include <memory>
#include <stdexcept>
#include <utility>

#include "tools/replay/pictures.h"
#include "tools/replay/player/player.h"
#include "tools/replay/snapshots.h"
#include "tools/replay/trace/error.h"
#include "tools/replay/viewer.h"

namespace reglaze::replay {
namespace {

using Clock = std::chrono::steady_clock;

// Reading the file twice costs less than reading every frame back in case it is the last. A pipe leaves no choice.
std::optional<uint64_t> frames_ahead(const Options& options) {
    if (options.screenshot.empty() || !std::filesystem::is_regular_file(options.file)) return std::nullopt;
    trace::Reader reader(trace::open(options.file));
    return count_frames(reader);
}

// Plays the file again, without a window.
std::optional<Picture> picture_of(const std::string& file, uint64_t frame) {
    trace::Reader reader(trace::open(file));
    Player player(reader, [](uint64_t, Size) { return nullptr; });
    for (; frame != 0; --frame) player.play_frame();
    std::optional<Picture> picture;
    player.play_frame(&picture);
    return picture;
}

class Run {
public:
    Run(const Options& options, Outcome& outcome)
        : options_(options),
          outcome_(outcome),
          reader_(trace::open(options.file)),
          total_(frames_ahead(options)),
          snapshots_(options) {
        if (options.headless) return;
        viewer_ =
            Viewer::open(std::filesystem::path(options.file).filename(), !options.benchmark, options.start_paused);
        if (!viewer_) outcome.warnings.emplace_back("there is no display, so the recording plays without a window");
    }

    // Whatever was played before an error in the file is still reported and saved.
    void play(const Progress& progress) {
        const auto start = Clock::now();
        player_.emplace(reader_, [this](uint64_t recorded, Size size) {
            return viewer_ ? viewer_->window_for(recorded, size) : nullptr;
        });
        std::exception_ptr failure;
        try {
            play_frames(progress);
        } catch (const std::exception&) {
            failure = std::current_exception();
        }
        for (std::string& warning : player_->warnings()) outcome_.warnings.push_back(std::move(warning));
        outcome_.timing.calls = player_->calls_played();
        // This waits for the devices to finish drawing.
        player_.reset();
        outcome_.timing.seconds = std::chrono::duration<double>(Clock::now() - start).count();
        outcome_.compared = snapshots_.compared();
        outcome_.differences = snapshots_.differences();

        // A call that cannot be played, or the user, may end the run before the frame that was counted as the last.
        if (total_ && outcome_.frames != 0 && !last_picture_)
            last_picture_ = picture_of(options_.file, outcome_.frames - 1);
        if (last_picture_) write_png(options_.screenshot, *last_picture_);
        if (failure) std::rethrow_exception(failure);
        check_frames_found();
    }

private:
    void play_frames(const Progress& progress) {
        auto previous = Clock::now();
        while (has_work() && play_frame()) {
            const uint64_t frame = outcome_.frames++;
            if (options_.benchmark) {
                const auto now = Clock::now();
                const std::chrono::duration<float, std::milli> time = now - std::exchange(previous, now);
                outcome_.timing.frame_milliseconds.push_back(time.count());
            }
            if (progress) progress(outcome_.frames, total_);
            if (viewer_ && !viewer_->wait_after(frame)) break;
        }
    }

    // Chosen frames are often the first few of a long recording.
    bool has_work() const {
        return options_.frames.empty() || options_.frames.reaches(outcome_.frames) || !options_.screenshot.empty();
    }

    bool play_frame() {
        const uint64_t frame = outcome_.frames;
        const bool chosen = snapshots_.frames().contains(frame);
        const bool may_be_last = !options_.screenshot.empty() && (!total_ || frame + 1 == *total_);
        if (!chosen && !may_be_last) return player_->play_frame();

        std::optional<Picture> picture;
        if (!player_->play_frame(&picture)) return false;
        if (!picture) throw trace::Error(fmt::format("the back buffer of frame {} cannot be read", frame));
        if (chosen) snapshots_.add(frame, *picture);
        if (may_be_last) last_picture_ = std::move(picture);
        return true;
    }

    void check_frames_found() const {
        const bool lacks_screenshot = !options_.screenshot.empty() && !last_picture_;
        if (lacks_screenshot || snapshots_.frames().misses(outcome_.frames)) {
            throw trace::Error(outcome_.frames == 0
                                   ? "no frame is presented, so there is no picture"
                                   : fmt::format("playing ended with frame {}, before a frame that was asked for",
                                                 outcome_.frames - 1));
        }
    }

    const Options& options_;
    Outcome& outcome_;
    trace::Reader reader_;
    std::optional<uint64_t> total_;
    Snapshots snapshots_;
    std::unique_ptr<Viewer> viewer_;
    std::optional<Player> player_;
    std::optional<Picture> last_picture_;
};

}  // namespace

Outcome replay(const Options& options, const Progress& progress) {
    Outcome outcome;
    try {
        Run(options, outcome).play(progress);
    } catch (const trace::Error& error) {
        outcome.error = fmt::format("{}: {}", options.file, error.what());
    } catch (const std::runtime_error& error) {
        outcome.error = error.what();
    }
    return outcome;
}

}  // namespace reglaze::replay
