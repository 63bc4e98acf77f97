// Finds the values of a shader that may be infinite or NaN. In Direct3D, zero times such a value is zero, and in GL
// that costs a comparison.
#pragma once

#include <array>
#include <bitset>

#include "shader_translate/bytecode/shader.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::shader {

// Follows the instructions in their written order.
class Finiteness {
public:
    // Unless `non_finite_data` is set, inputs, textures and the game's constants are assumed to be finite.
    Finiteness(const Shader& shader, bool non_finite_data);

    // Returns the components of `source`, after its swizzle, that may be non-finite before the next instruction.
    Mask non_finite_mask(const Source& source) const;

    void step_over(const Instruction& instruction);

private:
    Mask non_finite_mask(Register reg) const;
    Mask non_finite_in_result(const Instruction& instruction) const;

    using Temporaries = std::array<Mask, 32>;

    const Shader& shader_;
    bool non_finite_data_;
    std::bitset<software_vertex_constants> defined_, defined_non_finite_;
    Temporaries now_{};
    // Flow control can arrive from anywhere, so after it every component that is ever non-finite is assumed to be.
    Temporaries ever_{};
};

}  // namespace reglaze::shader
