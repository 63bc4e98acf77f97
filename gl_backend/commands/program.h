// How both threads refer to the GLSL of one stage.
#pragma once

#include <cstdint>
#include <string>

#include "shader_translate/glsl/interface.h"

namespace reglaze::gl {

enum class Stage : bool { Vertex, Pixel };

struct Program {
    Stage stage = Stage::Vertex;
    bool separable = false;  // Otherwise it is linked anew with each program of the other stage.
    shader::Interface uses;
    std::string source;  // This belongs to the render thread from the first command that names the program.

    // These never change once a command has named the program.
    uint64_t shader_hash = 0;    // This is the hash of the shader's tokens, or zero for fixed function.
    Program* general = nullptr;  // If there is one, it can draw in this one's place, given `general_state`.
    shader::GeneralState general_state;

    // Only the game's thread uses the rest.
    Program* batched = nullptr;   // This variant of a vertex program draws many objects at once.
    uint32_t missed_repeats = 0;  // The batched variant would have saved this many draws while it did not exist.
    uint32_t unused_bytes = 0;    // Until its first use, a precompiled program counts this much against the budget.
};

// Returns a bit for each texture unit that either program reads.
inline uint32_t sampled_units(const Program& vertex, const Program& pixel) {
    return pixel.uses.samplers | uint32_t{vertex.uses.samplers} << shader::pixel_samplers;
}

}  // namespace reglaze::gl
