#include "shader_translate/assembly/scanner.h"

#include <fmt/core.h>

#include <charconv>
#include <limits>
#include <utility>

namespace reglaze::shader {
namespace {

size_t word_length(std::string_view text, std::string_view also) {
    size_t length = 0;
    for (const char c : text) {
        if (!is_letter(c) && !is_digit(c) && also.find(c) == std::string_view::npos) break;
        ++length;
    }
    return length;
}

}  // namespace

std::string quote(std::string_view text) {
    constexpr size_t longest = 32;
    return fmt::format("'{}{}'", text.substr(0, longest), text.size() > longest ? "..." : "");
}

bool Scanner::accept(char mark) {
    if (!rest_.starts_with(mark)) return false;
    consume(1);
    return true;
}

void Scanner::expect(char mark) {
    if (!accept(mark)) fail_expecting(quote({&mark, 1}));
}

std::string_view Scanner::word(std::string_view what, std::string_view also) {
    const size_t length = word_length(rest_, also);
    if (length == 0) fail_expecting(what);
    return consume(length);
}

int32_t Scanner::integer() {
    const bool negative = accept_minus();
    if (!at_digit()) fail_expecting("an integer");
    const std::string_view text = word("an integer", ".");
    const bool hexadecimal = text.starts_with("0x");
    const char* const end = text.data() + text.size();
    int64_t value = 0;
    const auto result = std::from_chars(text.data() + (hexadecimal ? 2 : 0), end, value, hexadecimal ? 16 : 10);
    if (negative) value = -value;
    if (result.ec != std::errc{} || result.ptr != end || !std::in_range<int32_t>(value)) {
        fail(fmt::format("{} is not a 32-bit integer", quote(text)));
    }
    return static_cast<int32_t>(value);
}

float Scanner::real() {
    using Limits = std::numeric_limits<float>;
    const bool negative = accept_minus();
    if (!at_digit() && !rest_.starts_with('.')) fail_expecting("a number");
    size_t length = word_length(rest_, ".#");
    if (rest_[length - 1] == 'e' && length < rest_.size() && (rest_[length] == '+' || rest_[length] == '-')) {
        length += 1 + word_length(rest_.substr(length + 1), ".");
    }
    const std::string_view text = consume(length);
    float value = 0;
    if (text == "1.#inf") {
        value = Limits::infinity();
    } else if (text == "1.#qnan" || text == "1.#ind") {
        value = Limits::quiet_NaN();
    } else {
        const char* const end = text.data() + text.size() - (text.ends_with('f') ? 1 : 0);
        const auto result = std::from_chars(text.data(), end, value);
        if (result.ec != std::errc{} || result.ptr != end) fail(fmt::format("{} is not a 32-bit float", quote(text)));
    }
    return negative ? -value : value;
}

void Scanner::fail(std::string message) const { throw SyntaxError{line_, std::move(message)}; }

void Scanner::fail_expecting(std::string_view what) const {
    if (at_end()) fail(fmt::format("expected {}, but the text ends", what));
    const auto next = static_cast<unsigned char>(rest_.front());
    if (next < ' ' || next > '~') {
        throw SyntaxError{next_line_, fmt::format("byte {:#04x} may appear only in a comment", next)};
    }
    const size_t length = word_length(rest_, "_");
    fail(fmt::format("expected {}, but found {}", what, quote(rest_.substr(0, length == 0 ? 1 : length))));
}

std::string_view Scanner::consume(size_t length) {
    const std::string_view consumed = rest_.substr(0, length);
    rest_.remove_prefix(length);
    line_ = next_line_;
    skip_space();
    return consumed;
}

bool Scanner::accept_minus() { return !accept('+') && accept('-'); }

void Scanner::skip_space() {
    for (; rest_.starts_with(' ') || rest_.starts_with('\n'); rest_.remove_prefix(1)) {
        if (rest_.front() == '\n') ++next_line_;
    }
}

}  // namespace reglaze::shader
