// Preprocesses a file's bytes into the plain text that the assembler parses.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace reglaze::shader {

// This limit applies both before and after macros are expanded.
inline constexpr size_t max_source_bytes = 16 << 20;
inline constexpr unsigned max_macro_depth = 32;

// Returns the text in lower case, without comments or directives, with macros expanded, and with only ' ' and '\n' for
// white space. Every line keeps its number. Throws SyntaxError.
std::string prepare_source(std::string_view bytes);

}  // namespace reglaze::shader
