// Converts between UTF-8 text and paths. A plain std::string would be read in the system's code page on Windows.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace reglaze::platform {

inline std::filesystem::path to_path(std::string_view text) { return std::u8string(text.begin(), text.end()); }

inline std::string to_text(const std::filesystem::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

}  // namespace reglaze::platform
