// The log file, which lies beside the game or, if that folder is read-only, in the user's cache folder.
// REGLAZE_LOG sets the level.
#pragma once

#include <fmt/core.h>

namespace reglaze::log {

enum class Level { Debug, Info, Warning, Error, Off };

// The log is named after the game's executable, with this in the place of its extension.
constexpr const char* file_extension = ".reglaze.log";

// Formats and writes one line, if its level is enabled. Never throws.
void write(Level level, fmt::string_view format, fmt::format_args arguments) noexcept;
// Does the same, but drops a line that was written before.
void write_once(Level level, fmt::string_view format, fmt::format_args arguments) noexcept;
// Does the same for an error, which also goes to standard error.
void write_to_player(fmt::string_view format, fmt::format_args arguments) noexcept;

template <class... Args>
void debug(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write(Level::Debug, format, fmt::make_format_args(arguments...));
}

template <class... Args>
void info(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write(Level::Info, format, fmt::make_format_args(arguments...));
}

template <class... Args>
void warning(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write(Level::Warning, format, fmt::make_format_args(arguments...));
}

template <class... Args>
void error(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write(Level::Error, format, fmt::make_format_args(arguments...));
}

// Use this for the reason why no device can be made. The game then usually ends without saying anything useful.
template <class... Args>
void no_device(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write_to_player(format, fmt::make_format_args(arguments...));
}

// Use this for something that a game asks for, perhaps in every frame, and does not get.
template <class... Args>
void unsupported(fmt::format_string<Args...> format, Args&&... arguments) noexcept {
    write_once(Level::Warning, format, fmt::make_format_args(arguments...));
}

}  // namespace reglaze::log
