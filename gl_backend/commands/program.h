// One stage's separable program.
#pragma once

#include <cstdint>
#include <string>

#include "shader_translate/glsl/interface.h"

namespace reglaze::gl {

enum class Stage : bool { Vertex, Pixel };

struct Program {
    Stage stage = Stage::Vertex;
    shader::Interface uses;
    std::string source;  // the render thread's, once it has been asked to compile

    // The program's thread's, for vertex programs: the variant that draws many objects at once, and how many draws it
    // would have saved while it did not exist.
    Program* batched = nullptr;
    uint32_t missed_repeats = 0;
};

// A bit for each texture unit that either program reads.
inline uint32_t sampled_units(const Program& vertex, const Program& pixel) {
    return pixel.uses.samplers | uint32_t{vertex.uses.samplers} << shader::pixel_samplers;
}

}  // namespace reglaze::gl
