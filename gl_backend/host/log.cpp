#include "gl_backend/host/log.h"

#include <spdlog/details/null_mutex.h>
#include <spdlog/logger.h>
#include <spdlog/sinks/ostream_sink.h>

#include <array>
#include <chrono>
#include <fstream>
#include <iostream>
#include <optional>
#include <unordered_set>

#include "gl_backend/host/ascii.h"
#include "gl_backend/host/log_throttle.h"
#include "gl_backend/host/path.h"
#include "gl_backend/host/process.h"
#include "gl_backend/host/threading.h"

namespace reglaze::log {
namespace {

struct LevelName {
    std::string_view name;
    spdlog::level::level_enum spdlog;
};

// In the order of Level.
constexpr std::array<LevelName, 5> levels{{
    {"debug", spdlog::level::debug},
    {"info", spdlog::level::info},
    {"warning", spdlog::level::warn},
    {"error", spdlog::level::err},
    {"off", spdlog::level::off},
}};

std::optional<Level> level_named(const std::string& typed) {
    const std::string name = ascii::lower_case(typed);
    if (name.empty()) return Level::Warning;
    if (name == "none") return Level::Off;
    for (size_t i = 0; i < levels.size(); ++i)
        if (levels[i].name.starts_with(name)) return static_cast<Level>(i);
    return std::nullopt;
}

std::filesystem::path log_path() {
    const std::string chosen = platform::environment("REGLAZE_LOG_FILE");
    if (!chosen.empty()) return platform::to_path(chosen);
    return platform::to_path(platform::program_path()).replace_extension(file_extension);
}

class Log {
public:
    Log() {
        const std::string name = platform::environment("REGLAZE_LOG");
        if (const std::optional<Level> level = level_named(name))
            threshold_ = *level;
        else
            write(Level::Warning, fmt::format("REGLAZE_LOG={} is not debug, info, warning, error or off", name), false);
    }

    bool enabled(Level level) const { return level >= threshold_; }

    void write(Level level, const std::string& line, bool once) {
        const platform::Guard guard(&mutex_);
        if (once && (written_.size() >= max_remembered_lines || !written_.insert(line).second)) return;
        const auto now = std::chrono::steady_clock::now().time_since_epoch();
        const Throttle::Verdict verdict = throttle_.admit(std::chrono::duration<double>(now).count(), line.size());
        if (verdict.dropped_before) emit(Level::Warning, fmt::format("{} lines were dropped", verdict.dropped_before));
        if (verdict.admitted) emit(level, line);
        if (verdict.filled) emit(Level::Warning, "The log is full; nothing more is written");
    }

private:
    static constexpr size_t max_remembered_lines = 4096;

    void emit(Level level, std::string_view line) {
        if (!logger_) open();
        logger_->log(levels[static_cast<size_t>(level)].spdlog, line);
    }

    void open() {
        file_.open(log_path(), std::ios::binary);
        std::ostream& stream = file_ ? file_ : std::cerr;
        logger_.emplace("reglaze", std::make_shared<spdlog::sinks::ostream_sink_st>(stream, true));
        logger_->set_pattern("%T.%e %l: %v");
        logger_->set_level(spdlog::level::debug);
    }

    Level threshold_ = Level::Warning;
    platform::RecursiveMutex mutex_;
    Throttle throttle_;
    std::unordered_set<std::string> written_;
    std::ofstream file_;
    std::optional<spdlog::logger> logger_;
};

// A device may outlive our statics, when the game's own are destroyed later.
bool closed = false;

void write_line(Level level, fmt::string_view format, fmt::format_args arguments, bool once) noexcept try {
    static struct OpenLog : Log {
        ~OpenLog() { closed = true; }
    } log;
    if (closed || platform::process_is_exiting() || !log.enabled(level)) return;
    log.write(level, fmt::vformat(format, arguments), once);
} catch (const std::exception&) {
    // There is nowhere left to report it.
}

}  // namespace

void write(Level level, fmt::string_view format, fmt::format_args arguments) noexcept {
    write_line(level, format, arguments, false);
}

void write_once(Level level, fmt::string_view format, fmt::format_args arguments) noexcept {
    write_line(level, format, arguments, true);
}

}  // namespace reglaze::log
