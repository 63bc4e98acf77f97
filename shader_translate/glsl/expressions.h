// Builds small GLSL expressions.
#pragma once

#include <string>
#include <string_view>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// Describes a choice of one to four components of a vector, in some order.
struct Components {
    Swizzle order;
    unsigned width = 4;

    constexpr Components() = default;
    // Returns the components of `mask`, from x to w.
    constexpr Components(Mask mask) : order{0}, width(0) {
        for (unsigned component = 0; component < 4; ++component) {
            if (mask >> component & 1) order.bits |= component << 2 * width++;
        }
    }
    constexpr Components(unsigned x, unsigned y, unsigned z) : order{uint8_t(x | y << 2 | z << 4)}, width(3) {}

    // Returns the same choice among the components of a vector that `swizzle` has already rearranged.
    constexpr Components through(Swizzle swizzle) const {
        Components chosen = *this;
        chosen.order.bits = 0;
        for (unsigned i = 0; i < width; ++i) chosen.order.bits |= swizzle[order[i]] << 2 * i;
        return chosen;
    }

    constexpr Mask mask() const { return order.sources_of(static_cast<Mask>((1 << width) - 1)); }
};

// `vector` must be a name, a call or in parentheses.
std::string swizzle_of(std::string vector, Components components);

// Returns a type name from "float" to "vec4".
std::string_view float_type(unsigned width);

std::string broadcast(std::string_view scalar, unsigned width);
std::string saturate(std::string_view value);

// Returns an expression with a bool for each component.
std::string compare(std::string_view a, Comparison comparison, std::string_view b, unsigned width = 1);
std::string negate_condition(std::string_view condition, unsigned width);
std::string choose(std::string_view condition, std::string_view if_true, std::string_view if_false);

// Returns an exact literal in any locale. Infinities and NaNs have no literal, so their expressions are not constant on
// every driver.
std::string float_literal(float value);

}  // namespace reglaze::shader
