// From a file's bytes to the plain text that the assembler parses.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace reglaze::shader {

// Applies before and after macros are expanded.
inline constexpr size_t max_source_bytes = 16 << 20;
inline constexpr unsigned max_macro_depth = 32;

// Lower case without comments or directives, with macros expanded, and with only ' ' and '\n' for white space. Every
// line keeps its number. Throws SyntaxError.
std::string prepare_source(std::string_view bytes);

}  // namespace reglaze::shader
