// Reads an instruction's sources and writes its destination, with all their swizzles, masks and modifiers.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "shader_translate/glsl/expressions.h"
#include "shader_translate/glsl/shaders/constants.h"
#include "shader_translate/glsl/shaders/finiteness.h"
#include "shader_translate/glsl/shaders/gradients.h"
#include "shader_translate/glsl/shaders/register_files.h"

namespace reglaze::shader {

// Describes one side of a multiplication.
struct Factor {
    std::string text;
    bool may_be_infinite = false;
};

class Operands {
public:
    Operands(const Shader& shader, Program& program);

    Program& program() { return program_; }
    Profile profile() const { return shader_.profile; }
    Constants& constants() { return constants_; }
    RegisterFiles& registers() { return registers_; }
    Gradients& gradients() { return gradients_; }

    // Call these before and after the code of each instruction, in source order.
    void begin(const Instruction& instruction);
    void end(const Instruction& instruction);

    // Returns a float expression that binds tighter than any binary operator.
    std::string read(const Source& source, Components components = {});
    // Scalar instructions read w, unless a swizzle puts another component there.
    std::string read_scalar(const Source& source) { return read(source, mask_w); }
    // Returns a bool expression for p0 or b#.
    std::string read_condition(const Source& source, Components components);

    Factor read_factor(const Source& source, Components components);
    // Returns two expressions whose product is zero wherever either factor is.
    std::pair<std::string, std::string> guard(const Factor& a, const Factor& b, unsigned width);

    // `value` has a component for each in the write mask.
    void write(const Instruction& instruction, std::string value);
    void write_scalar(const Instruction& instruction, std::string_view scalar);
    // `vector` is a name, a call or in parentheses, and has the first `width` components; the rest are not written.
    void write_vector(const Instruction& instruction, std::string vector, unsigned width = 4);

private:
    std::string float_register(const Source& source);
    std::string relative_index(const RelativeAddress& address, unsigned base);
    void write(const Instruction& instruction, Mask mask, std::string value);

    const Shader& shader_;
    Program& program_;
    Constants constants_;
    RegisterFiles registers_;
    Gradients gradients_;
    Finiteness finiteness_;
    // This is the register that the first instruction of a co-issued pair writes, while the second must still read its
    // old value.
    std::optional<Register> paired_;
    std::string paired_copy_;
};

}  // namespace reglaze::shader
