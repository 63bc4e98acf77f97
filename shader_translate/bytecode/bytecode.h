// A shader as the game gave it, which takes a fraction of the memory of its decoded form.
#pragma once

#include <cstdint>
#include <vector>

namespace reglaze::shader {

// Direct3D 8's vertex shaders have no dcl: their inputs have the d3d8_register_semantics.
enum class Dialect : uint8_t { D3D8, D3D9 };

struct Bytecode {
    std::vector<uint32_t> tokens;  // They run from the version token to the end token.
    Dialect dialect = Dialect::D3D9;
};

}  // namespace reglaze::shader
