// Parses registers with their indices, masks, swizzles and modifiers. These throw SyntaxError.
#pragma once

#include "shader_translate/assembly/scanner.h"
#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Keeps the modifiers that the instruction's name has put in `destination`.
void parse_destination(Scanner& scanner, Profile profile, Destination& destination);

Source parse_source(Scanner& scanner, Profile profile);

}  // namespace reglaze::shader
