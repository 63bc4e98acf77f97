// Finds out which of our DLLs a game needs.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace reglaze::cli {

struct Game {
    unsigned bits = 0;
    std::map<std::string, std::string> dlls;  // This maps a name such as "d3d9.dll" to the evidence for it.
};

// Returns the DLLs that exist for games of that many bits.
std::vector<std::string> direct3d_dlls(unsigned bits);

// Throws the reason if the file is not a Windows executable.
Game examine_game(const std::filesystem::path& executable);

}  // namespace reglaze::cli
