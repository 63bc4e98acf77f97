// Holds the registers of one run of a shader, and runs the instructions that compute with them.
#pragma once

#include <map>
#include <utility>

#include "tests/shader_proofs/interpreter/interpreter.h"

namespace reglaze::proof {

// This is thrown where rounding could decide which way the shader goes.
struct Undecided {};

bool decide(Interval truth);
Interval compare(shader::Comparison comparison, Interval a, Interval b);

class Machine {
public:
    Machine(const shader::Shader& shader, const Uniforms& uniforms, const Invocation& invocation);

    // Handles dcl and def.
    void set_up(const shader::Instruction& instruction);

    // A register that has not been written holds anything.
    Vector& operator[](shader::Register reg) { return registers_[{reg.file, reg.index}]; }
    // `row` selects a later register of a matrix.
    Vector read(const shader::Source& source, unsigned row = 0);
    void write(const shader::Instruction& instruction, const Vector& value);

    // This is known only for inputs, since neighbouring pixels are not run.
    Vector gradient(const shader::Source& source, Vector Attribute::*direction) const;
    const Attribute& input(shader::Semantic semantic) const;

    Results finish();

    const shader::Profile profile;
    const Uniforms& uniforms;
    Results results;
    std::vector<Interval> matrix_rows;  // texm3x2pad and texm3x3pad fill these.

private:
    using Key = std::pair<shader::File, unsigned>;

    void declare(const shader::Instruction& instruction);
    Vector fetch(shader::File file, int index);
    Interval offset_of(const std::optional<shader::RelativeAddress>& relative);
    void collect_varyings();

    const shader::Shader& shader_;
    const Invocation& invocation_;
    std::map<Key, Vector> registers_;
    std::map<Key, Attribute> declared_inputs_;
};

// Each returns the value for the destination, before its modifiers.
Vector compute(const shader::Instruction& instruction, Machine& machine);
// Returns nothing for the instructions that write no register.
std::optional<Vector> address_texture(const shader::Instruction& instruction, Machine& machine);

}  // namespace reglaze::proof
