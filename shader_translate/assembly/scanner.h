// Reads the words, numbers and punctuation of preprocessed assembly text.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace reglaze::shader {

// This exception never leaves the assembler.
struct SyntaxError {
    unsigned line;
    std::string message;
};

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

// As in Microsoft's assembler, a line end is only white space.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) { skip_space(); }

    bool at_end() const { return rest_.empty(); }
    bool at_digit() const { return !at_end() && is_digit(rest_.front()); }
    // Returns the line of what was read last.
    unsigned line() const { return line_; }

    bool accept(char mark);
    void expect(char mark);

    // Reads a run of letters, digits and characters from `also`. `what` names the expected item in an error message.
    std::string_view word(std::string_view what, std::string_view also = {});
    int32_t integer();
    float real();

    [[noreturn]] void fail(std::string message) const;
    [[noreturn]] void fail_expecting(std::string_view what) const;

private:
    std::string_view consume(size_t length);
    bool accept_minus();
    void skip_space();

    std::string_view rest_;
    unsigned line_ = 1, next_line_ = 1;
};

// Returns `text` between quotes, shortened if need be.
std::string quote(std::string_view text);

}  // namespace reglaze::shader
