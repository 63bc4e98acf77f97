// Converts encodings and letter case with the system's functions.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace reglaze::d3d9 {

enum class Encoding {
    Utf8,
    Utf16,     // This is little-endian.
    CodePage,  // Notepad calls this ANSI. It is the system's code page on Windows, and Windows-1252 natively.
};

// Returns nothing if the bytes are not valid in that encoding.
std::optional<std::string> to_utf8(std::string_view bytes, Encoding encoding);

// Converts UTF-8 text in any alphabet to lower case, whatever the locale.
std::string lower_case(std::string_view text);

}  // namespace reglaze::d3d9
