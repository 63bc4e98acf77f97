#include "shader_translate/glsl/expressions.h"

#include <fmt/core.h>

#include <bit>
#include <cmath>

namespace reglaze::shader {

std::string swizzle_of(std::string vector, Components components) {
    if (components.width == 4 && components.order.is_identity()) return vector;
    vector += '.';
    for (unsigned i = 0; i < components.width; ++i) vector += "xyzw"[components.order[i]];
    return vector;
}

std::string_view float_type(unsigned width) {
    constexpr std::string_view types[] = {"float", "vec2", "vec3", "vec4"};
    return types[width - 1];
}

std::string broadcast(std::string_view scalar, unsigned width) {
    return width == 1 ? std::string(scalar) : fmt::format("{}({})", float_type(width), scalar);
}

std::string saturate(std::string_view value) { return fmt::format("clamp({}, 0.0, 1.0)", value); }

std::string compare(std::string_view a, Comparison comparison, std::string_view b, unsigned width) {
    struct Spelling {
        std::string_view scalar, vector;
    };
    constexpr Spelling spellings[] = {{">", "greaterThan"}, {"==", "equal"},    {">=", "greaterThanEqual"},
                                      {"<", "lessThan"},    {"!=", "notEqual"}, {"<=", "lessThanEqual"}};
    const Spelling& spelling = spellings[static_cast<size_t>(comparison) - 1];
    if (width == 1) return fmt::format("{} {} {}", a, spelling.scalar, b);
    return fmt::format("{}({}, {})", spelling.vector, a, b);
}

std::string negate_condition(std::string_view condition, unsigned width) {
    return fmt::format("{}({})", width == 1 ? "!" : "not", condition);
}

std::string choose(std::string_view condition, std::string_view if_true, std::string_view if_false) {
    return fmt::format("mix({}, {}, {})", if_false, if_true, condition);
}

std::string float_literal(float value) {
    if (!std::isfinite(value)) return fmt::format("uintBitsToFloat({:#010x}u)", std::bit_cast<uint32_t>(value));
    std::string text = fmt::format("{}", value);
    if (text.find_first_of(".e") == std::string::npos) text += ".0";
    return text;
}

}  // namespace reglaze::shader
