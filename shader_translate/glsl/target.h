// Describes the GLSL that a driver understands. The defaults are those of OpenGL 4.5.
#pragma once

#include <cstdint>

#include "shader_translate/glsl/keys.h"

namespace reglaze::shader {

struct GlslTarget {
    uint16_t version = 450;
    // Without this, the two stages are linked into one program, and their varyings are matched by name.
    bool separable = true;
    // Without this, the names of blocks and samplers must be bound once the program is linked.
    bool bindings = true;
    // Without this, only `invariant` keeps positions equal, and Fetch4 takes four samples.
    bool gpu_shader5 = true;
    // Without this, Block::LargeVertexConstants is a texture.
    bool storage_blocks = true;
    // Without this, the vertex program turns Direct3D's depth into GL's range from -1 to 1.
    bool zero_to_one_depth = true;
    uint8_t varyings = max_varyings;
};

}  // namespace reglaze::shader
