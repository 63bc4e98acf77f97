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
#include <vector>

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

// These are in the order of Level.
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

// Returns the places to try, in order.
std::vector<std::filesystem::path> log_paths() {
    if (const std::string chosen = platform::environment("REGLAZE_LOG_FILE"); !chosen.empty())
        return {platform::to_path(chosen)};
    const auto beside_game = platform::to_path(platform::executable_path()).replace_extension(file_extension);
    const std::string cache = platform::user_cache_folder();
    if (cache.empty()) return {beside_game};
    return {beside_game, platform::to_path(cache) / "reglaze" / beside_game.filename()};
}

enum class Delivery { Always, Once, ToPlayer };

class Log {
public:
    Log() {
        const std::string name = platform::environment("REGLAZE_LOG");
        if (const std::optional<Level> level = level_named(name))
            threshold_ = *level;
        else
            write(Level::Warning, fmt::format("REGLAZE_LOG={} is not debug, info, warning, error or off", name),
                  Delivery::Always);
    }

    bool enabled(Level level) const { return level >= threshold_; }

    void write(Level level, const std::string& line, Delivery delivery) {
        const platform::Guard guard(&mutex_);
        if (delivery != Delivery::Always && (written_.size() >= max_remembered_lines || !written_.insert(line).second))
            return;
        const auto now = std::chrono::steady_clock::now().time_since_epoch();
        const Throttle::Verdict verdict = throttle_.admit(std::chrono::duration<double>(now).count(), line.size());
        if (verdict.dropped_before) emit(Level::Warning, fmt::format("{} lines were dropped", verdict.dropped_before));
        if (verdict.admitted) emit(level, line);
        if (verdict.filled) emit(Level::Warning, "The log is full; nothing more is written");
        // Without a file, the line has gone to standard error already.
        if (delivery == Delivery::ToPlayer && file_.is_open())
            std::cerr << fmt::format("Reglaze: {}\nReglaze: The log is {}\n", line, platform::to_text(path_))
                      << std::flush;
    }

private:
    static constexpr size_t max_remembered_lines = 4096;

    void emit(Level level, std::string_view line) {
        if (!logger_) open();
        logger_->log(levels[static_cast<size_t>(level)].spdlog, line);
    }

    void open() {
        for (const std::filesystem::path& path : log_paths()) {
            std::error_code ignored;
            if (!path_.empty()) std::filesystem::create_directories(path.parent_path(), ignored);
            file_.open(path_ = path, std::ios::binary);
            if (file_.is_open()) break;
        }
        std::ostream& stream = file_.is_open() ? file_ : std::cerr;
        logger_.emplace("reglaze", std::make_shared<spdlog::sinks::ostream_sink_st>(stream, true));
        logger_->set_pattern("%T.%e %l: %v");
        logger_->set_level(spdlog::level::debug);
    }

    Level threshold_ = Level::Warning;
    platform::RecursiveMutex mutex_;
    Throttle throttle_;
    std::unordered_set<std::string> written_;
    std::filesystem::path path_;
    std::ofstream file_;
    std::optional<spdlog::logger> logger_;
};

// A device may outlive our statics, when the game's own are destroyed later.
bool closed = false;

void write_line(Level level, fmt::string_view format, fmt::format_args arguments, Delivery delivery) noexcept try {
    static struct OpenLog : Log {
        ~OpenLog() { closed = true; }
    } log;
    if (closed || platform::process_is_exiting() || !log.enabled(level)) return;
    log.write(level, fmt::vformat(format, arguments), delivery);
} catch (const std::exception&) {
    // There is nowhere left to report it.
}

}  // namespace

void write(Level level, fmt::string_view format, fmt::format_args arguments) noexcept {
    write_line(level, format, arguments, Delivery::Always);
}

void write_once(Level level, fmt::string_view format, fmt::format_args arguments) noexcept {
    write_line(level, format, arguments, Delivery::Once);
}

void write_to_player(fmt::string_view format, fmt::format_args arguments) noexcept {
    write_line(Level::Error, format, arguments, Delivery::ToPlayer);
}

}  // namespace reglaze::log
