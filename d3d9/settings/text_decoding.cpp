#include "d3d9/settings/text_decoding.h"

#include <algorithm>
#include <utility>

#include "d3d9/settings/platform/unicode.h"

namespace reglaze::d3d9 {
namespace {

// These invisible or typographic characters come with text that was copied from a web page or joined from several
// files.
constexpr std::pair<std::string_view, std::string_view> replacements[] = {
    {"\uFEFF", ""},  {"\u200B", ""},   {"\x1A", ""},     {"\u00A0", " "},
    {"\u3000", " "}, {"\u201C", "\""}, {"\u201D", "\""}, {"\u201E", "\""},
};

std::optional<std::string> decode_utf16(std::string bytes) {
    // Without a byte-order mark, the zero half of the first ASCII character tells the order.
    const bool big_endian = bytes.starts_with("\xFE\xFF") || (!bytes.starts_with("\xFF\xFE") && bytes[0] == '\0');
    for (size_t at = 0; big_endian && at + 1 < bytes.size(); at += 2) std::swap(bytes[at], bytes[at + 1]);
    return to_utf8(bytes, Encoding::Utf16);
}

bool is_utf16(std::string_view bytes) {
    return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") || bytes.find('\0') < 2;
}

// Each line is decoded separately, since a file that two editors have saved may mix encodings.
std::string decode_line(std::string_view bytes) {
    if (auto text = to_utf8(bytes, Encoding::Utf8)) return *text;
    if (auto text = to_utf8(bytes, Encoding::CodePage)) return *text;
    // In some other code page the keys and numbers are still ASCII.
    std::string text(bytes);
    std::replace_if(
        text.begin(), text.end(), [](char byte) { return (byte & 0x80) != 0; }, '?');
    return text;
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    for (size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

}  // namespace

std::optional<std::vector<std::string>> decode_lines(std::string_view bytes) {
    auto text = is_utf16(bytes) ? decode_utf16(std::string(bytes)) : std::string(bytes);
    if (!text) return std::nullopt;
    text->erase(text->find_last_not_of('\0') + 1);
    if (text->find('\0') != std::string::npos) return std::nullopt;
    replace_all(*text, "\r\n", "\n");

    std::vector<std::string> lines;
    for (size_t start = 0, end = 0; start < text->size(); start = end + 1) {
        end = std::min(text->find_first_of("\r\n", start), text->size());
        lines.push_back(decode_line(std::string_view(*text).substr(start, end - start)));
        for (const auto& [from, to] : replacements) replace_all(lines.back(), from, to);
    }
    return lines;
}

}  // namespace reglaze::d3d9
