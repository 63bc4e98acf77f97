// Generates random instructions. It knows few of the rules, and keeps the proposals that the validator accepts.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shader_translate/bytecode/shader.h"
#include "tests/dice.h"

namespace reglaze::proof {

using test::Dice;

using Rows = std::vector<const shader::OpcodeInfo*>;

Rows rows_of(shader::Profile profile);

// These are the registers that sgn may overwrite, and the constants that sincos needs before shader model 3.
inline constexpr uint16_t first_scratch_temp = 10, first_sincos_constant = 30;

class InstructionMaker {
public:
    // Half of all choices fall on the `favoured` rows.
    InstructionMaker(Dice& dice, shader::Profile profile, const Rows& favoured)
        : dice_(dice), profile_(profile), rows_(rows_of(profile)), favoured_(favoured) {}

    const shader::OpcodeInfo& choose_row();

    // Operands that are given stay; the others come from the pools below.
    struct Fixed {
        std::optional<shader::Register> destination, first_source, second_source;
    };
    shader::Instruction make(const shader::OpcodeInfo& row, const Fixed& fixed = {});
    std::string text(shader::Op op, const Fixed& fixed = {});

    std::vector<shader::Register> readable, writable;
    std::vector<shader::RelativeAddress> addresses;
    bool has_predicate = false;
    // These are read more often than the others, so that results feed into each other.
    std::optional<shader::Register> latest;

private:
    shader::Instruction propose(const shader::OpcodeInfo& row, const Fixed& fixed);
    void vary(shader::Instruction& instruction);
    void vary(shader::Source& source);
    shader::Swizzle any_swizzle();
    bool is_valid(const shader::Instruction& instruction) const;

    Dice& dice_;
    shader::Profile profile_;
    Rows rows_;
    const Rows& favoured_;
};

}  // namespace reglaze::proof
