// Shader bytecode from assembly text, where a game would use D3DX.
#pragma once

#include <windows.h>

#include <string_view>
#include <vector>

namespace reglaze::client {

// Throws std::runtime_error for a mistake in the text.
std::vector<DWORD> assemble(std::string_view text);

}  // namespace reglaze::client
