// Finds out which of our DLLs a game needs.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace reglaze::cli {

struct Game {
    unsigned bits = 0;
    std::map<std::string, std::string> dlls;  // "d3d9.dll", and the sign by which it was chosen
};

// Those that exist for programs of that many bits.
std::vector<std::string> direct3d_dlls(unsigned bits);

// Throws the reason if the file is no Windows program.
Game examine_game(const std::filesystem::path& program);

}  // namespace reglaze::cli
