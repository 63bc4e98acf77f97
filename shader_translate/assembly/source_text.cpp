#include "shader_translate/assembly/source_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

#include "shader_translate/assembly/scanner.h"
#include "shader_translate/assembly/spelling.h"

namespace reglaze::shader {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
    std::string_view mark;
    size_t unit_bytes;
    bool big_endian;
};

constexpr WideEncoding wide_encodings[] = {
    {"\xFF\xFE\0\0"sv, 4, false}, {"\0\0\xFE\xFF"sv, 4, true}, {"\xFF\xFE"sv, 2, false}, {"\xFE\xFF"sv, 2, true}};

// Only comments may contain characters outside ASCII, so each of those can be reduced to one byte.
std::string narrow(std::string_view bytes, size_t unit_bytes, bool big_endian) {
    std::string text;
    for (; bytes.size() >= unit_bytes; bytes.remove_prefix(unit_bytes)) {
        uint32_t unit = 0;
        for (size_t i = 0; i < unit_bytes; ++i) {
            unit = unit << 8 | static_cast<uint8_t>(bytes[big_endian ? i : unit_bytes - 1 - i]);
        }
        text += unit == 0xFEFF ? ' ' : static_cast<char>(std::min(unit, 0xFFu));
    }
    return text;
}

std::string to_bytewise_text(std::string_view bytes) {
    for (const WideEncoding& encoding : wide_encodings) {
        if (bytes.starts_with(encoding.mark)) return narrow(bytes, encoding.unit_bytes, encoding.big_endian);
    }
    const bool unmarked_utf16 = bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0');
    return unmarked_utf16 ? narrow(bytes, 2, bytes[0] == '\0') : std::string(bytes);
}

// The first match counts. After the line ends come the byte-order mark, the zero-width space, the no-break space in
// UTF-8 and in code pages, and the ends of a DOS file and of a C string.
constexpr std::pair<std::string_view, char> white_space[] = {
    {"\r\r\n", '\n'},      {"\r\n", '\n'},        {"\r", '\n'},      {"\t", ' '},   {"\f", ' '},   {"\v", ' '},
    {"\xEF\xBB\xBF", ' '}, {"\xE2\x80\x8B", ' '}, {"\xC2\xA0", ' '}, {"\xA0", ' '}, {"\x1A", ' '}, {"\0"sv, ' '}};

std::string unify_white_space(std::string_view rest) {
    std::string text;
    while (!rest.empty()) {
        std::pair<std::string_view, char> next{rest.substr(0, 1), rest.front()};
        if (next.second < ' ' || next.second > '~') {
            const auto* match = std::find_if(std::begin(white_space), std::end(white_space),
                                             [&](const auto& entry) { return rest.starts_with(entry.first); });
            if (match != std::end(white_space)) next = *match;
        }
        text += next.second;
        rest.remove_prefix(next.first.size());
    }
    return text;
}

unsigned count_line_ends(std::string_view text) {
    return static_cast<unsigned>(std::count(text.begin(), text.end(), '\n'));
}

std::string strip_comments(std::string_view rest) {
    std::string text;
    while (!rest.empty()) {
        if (rest.front() == ';' || rest.starts_with("//")) {
            rest.remove_prefix(std::min(rest.find('\n'), rest.size()));
        } else if (rest.starts_with("/*")) {
            const size_t end = rest.find("*/", 2);
            if (end == rest.npos) throw SyntaxError{count_line_ends(text) + 1, "this comment is never closed"};
            text += ' ';
            text.append(count_line_ends(rest.substr(0, end)), '\n');
            rest.remove_prefix(end + 2);
        } else {
            text += rest.front();
            rest.remove_prefix(1);
        }
    }
    return text;
}

// Removes the first `length` characters, or all if there are fewer, and returns them.
std::string_view consume(std::string_view& rest, size_t length) {
    const std::string_view consumed = rest.substr(0, length);
    rest.remove_prefix(consumed.size());
    return consumed;
}

std::string_view consume_name(std::string_view& rest) {
    const auto in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
    return consume(rest, std::find_if_not(rest.begin(), rest.end(), in_name) - rest.begin());
}

std::string_view consume_spaces(std::string_view& rest) { return consume(rest, rest.find_first_not_of(' ')); }

// Implements the part of the C preprocessor that hand-written shaders use most: names for registers and numbers.
class MacroExpander {
public:
    std::string run(std::string_view rest) {
        for (; !rest.empty(); ++line_) {
            std::string_view line = consume(rest, rest.find('\n'));
            consume_spaces(line);
            if (line.starts_with('#')) {
                apply_directive(line.substr(1));
            } else {
                expand(line, 0);
            }
            text_ += consume(rest, 1);
        }
        return std::move(text_);
    }

private:
    [[noreturn]] void fail(std::string message) const { throw SyntaxError{line_, std::move(message)}; }

    void apply_directive(std::string_view rest) {
        consume_spaces(rest);
        const std::string_view directive = consume_name(rest);
        consume_spaces(rest);
        const std::string_view name = consume_name(rest);
        if (directive == "define" && !name.empty() && !rest.starts_with('(')) {
            macros_[name] = rest;
        } else if (directive == "undef") {
            macros_.erase(name);
        } else if (directive != "line" && directive != "pragma") {
            fail("only #define without parameters and #undef are understood; run the file through `cpp -P` first");
        }
    }

    void expand(std::string_view rest, unsigned depth) {
        if (depth > max_macro_depth) fail(fmt::format("macros nest more than {} deep", max_macro_depth));
        // The limit counts input instead of output, since macros can multiply while producing nothing.
        bytes_read_ += rest.size() + 1;
        if (bytes_read_ > max_source_bytes) fail(fmt::format("macros expand to over {} bytes", max_source_bytes));
        while (!rest.empty()) {
            const std::string_view name = consume_name(rest);
            if (const auto macro = macros_.find(name); macro != macros_.end()) {
                expand(macro->second, depth + 1);
            } else {
                for (const char c : name.empty() ? consume(rest, 1) : name) text_ += spelling::to_lower(c);
            }
        }
    }

    std::map<std::string_view, std::string_view> macros_;
    std::string text_;
    size_t bytes_read_ = 0;
    unsigned line_ = 1;
};

}  // namespace

std::string prepare_source(std::string_view bytes) {
    if (bytes.size() >= max_source_bytes) {
        throw SyntaxError{1, fmt::format("the text is not shorter than {} bytes", max_source_bytes)};
    }
    return MacroExpander().run(strip_comments(unify_white_space(to_bytewise_text(bytes))));
}

}  // namespace reglaze::shader
