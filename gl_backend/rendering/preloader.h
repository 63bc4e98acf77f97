// Loads the programs that the game drew with in earlier runs, before it draws with them again. Those of fixed function
// are due from the start, and those of a shader once the game has created it.
#pragma once

#include <deque>
#include <optional>
#include <unordered_map>

#include "gl_backend/rendering/linker.h"
#include "gl_backend/rendering/program_history.h"

namespace reglaze::gl {

class Preloader {
public:
    Preloader(Linker& linker, const std::string& cache_folder);

    // These take the hash of a shader's tokens. The first returns whether it has made a program due.
    bool add_shader(uint64_t shader);
    void remove_shader(uint64_t shader);

    bool has_work() const { return !due_.empty() && held_ < max_held; }
    void load_next();

    // Hands over the job for this text if it has been started, and otherwise makes sure that it will not be.
    SharedJob take(const ProgramText& text);
    // Call this at the first draw with a program.
    void remember(const ProgramText& text, const ShaderHashes& shaders);

private:
    // A program takes memory in the driver. Those beyond this number are loaded as others get their first draw.
    static constexpr size_t max_held = 256;

    struct Known {
        std::optional<ProgramHistory::Entry> entry;  // It is empty for a program of this run.
        SharedJob job;
        bool taken = false, damaged = false;
    };
    struct Shader {
        std::vector<Known*> programs;
        unsigned copies = 0;  // The game has this many objects with these tokens.
    };

    bool has_its_shaders(const Known& known) const;

    Linker& linker_;
    std::optional<ProgramHistory> history_;
    std::unordered_map<uint64_t, Known> by_text_;
    std::unordered_map<uint64_t, Shader> shaders_;
    std::deque<Known*> due_;
    size_t held_ = 0;
};

}  // namespace reglaze::gl
