// The system's knowledge of encodings and letters.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace reglaze::d3d9 {

enum class Encoding {
    Utf8,
    Utf16,     // little-endian
    CodePage,  // what Notepad calls ANSI: the system's on Windows, and the Western one natively
};

// Nothing if the bytes are not valid in that encoding.
std::optional<std::string> to_utf8(std::string_view bytes, Encoding encoding);

// Of UTF-8 text, in every alphabet and whatever the locale.
std::string lower_case(std::string_view text);

}  // namespace reglaze::d3d9
