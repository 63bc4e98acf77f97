// Assembles shader text to bytecode, as a game would with D3DX.
#pragma once

#include <windows.h>

#include <string_view>
#include <vector>

namespace reglaze::client {

// Throws std::runtime_error for a mistake in the text.
std::vector<DWORD> assemble(std::string_view text);

}  // namespace reglaze::client
