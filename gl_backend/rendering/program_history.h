// Remembers between runs which programs a game has drawn with, in one file for each game. It holds their text, which
// stays of use when the driver changes or keeps no binaries. Anything amiss in the file is ignored.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <optional>
#include <string>
#include <vector>

namespace reglaze::gl {

// With only one stage, the program is separable.
struct ProgramText {
    std::string vertex, pixel;

    uint64_t hash() const;
};

// Holds the hashes of a program's vertex and pixel shader. Fixed function and an absent stage are zero.
using ShaderHashes = std::array<uint64_t, 2>;

class ProgramHistory {
public:
    struct Entry {
        uint64_t text_hash;
        ShaderHashes shaders;
        uint32_t vertex_size, pixel_size;
        uint64_t offset;  // The text is here in the file.
    };

    // `generation` tells apart the versions of Reglaze that write different text.
    ProgramHistory(const std::string& folder, std::string_view game, uint64_t generation);

    // Returns the entries in the order in which they were added. It must come before add().
    std::vector<Entry> read_entries();
    std::optional<ProgramText> read_text(const Entry& entry);
    void add(const ProgramText& text, const ShaderHashes& shaders);

private:
    std::filesystem::path path_;
    uint64_t generation_, size_ = 0;
    std::ofstream writer_;
};

}  // namespace reglaze::gl
