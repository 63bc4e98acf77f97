// Letter case and white space in ASCII, whatever locale the game has set. Other bytes pass through unchanged.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace reglaze::ascii {

constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

inline std::string lower_case(std::string text) {
    for (char& c : text) c = to_lower(c);
    return text;
}

inline std::string upper_case(std::string text) {
    for (char& c : text) c = to_upper(c);
    return text;
}

constexpr std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

}  // namespace reglaze::ascii
