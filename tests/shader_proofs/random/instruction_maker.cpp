#include "tests/shader_proofs/random/instruction_maker.h"

#include <stdexcept>

#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/validation/validator.h"

namespace reglaze::proof {

using namespace shader;

Rows rows_of(Profile profile) {
    Rows rows;
    for (const OpcodeInfo& row : opcode_table()) {
        if (row.exists_in(profile)) rows.push_back(&row);
    }
    return rows;
}

const OpcodeInfo& InstructionMaker::choose_row() {
    return *dice_.among(!favoured_.empty() && dice_.percent(50) ? favoured_ : rows_);
}

Instruction InstructionMaker::make(const OpcodeInfo& row, const Fixed& fixed) {
    constexpr unsigned most_proposals = 10000;
    Instruction instruction = propose(row, fixed);
    for (unsigned count = 0; !is_valid(instruction); ++count) {
        if (count == most_proposals) throw std::logic_error("no valid form of " + disassemble(instruction, profile_));
        instruction = propose(row, fixed);
    }
    for (unsigned left = 3 + 2 * row.sources; left > 0; --left) {
        Instruction varied = instruction;
        vary(varied);
        if (is_valid(varied)) instruction = varied;
    }
    if (row.destinations != 0 && instruction.destination.reg.file == File::Temp) latest = instruction.destination.reg;
    return instruction;
}

std::string InstructionMaker::text(Op op, const Fixed& fixed) {
    return disassemble(make(*find_opcode(op, profile_), fixed), profile_);
}

Instruction InstructionMaker::propose(const OpcodeInfo& row, const Fixed& fixed) {
    Instruction instruction{.op = row.op, .info = &row};
    if (compares(row.op)) instruction.comparison = static_cast<Comparison>(dice_.between(1, 6));
    if (row.op == Op::Tex && profile_.model() >= 2) instruction.load_mode = static_cast<LoadMode>(dice_.below(3));
    if (row.destinations != 0) {
        instruction.destination.reg = fixed.destination.value_or(dice_.among(writable));
        instruction.destination.mask = dice_.among({mask_all, mask_all, mask_all, mask_xyz, mask_xy, mask_x});
    }
    const bool scalar = dice_.percent(25);
    for (unsigned i = 0; i < row.sources; ++i) {
        Source& source = instruction.source[i];
        source.reg = latest && dice_.percent(35) ? *latest : dice_.among(readable);
        if (scalar) source.swizzle = Swizzle::replicate(dice_.below(4));
    }
    auto& source = instruction.source;
    source[0].reg = fixed.first_source.value_or(source[0].reg);
    source[1].reg = fixed.second_source.value_or(source[1].reg);
    if (row.op == Op::Cnd && profile_.version < Version::V1_4) source[0] = {{File::Temp, 0}, Swizzle::replicate(3)};
    for (uint16_t i = 0; i < 2; ++i) {
        if (row.op == Op::Sgn) source[1 + i].reg = {File::Temp, static_cast<uint16_t>(first_scratch_temp + i)};
        if (row.op == Op::SinCos) source[1 + i].reg = {File::Const, static_cast<uint16_t>(first_sincos_constant + i)};
    }
    // Leaves room for the later rows of a matrix among the registers that have a value.
    if (matrix_shape(row.op).rows != 0 && source[1].reg.file != File::Const) source[1].reg.index = 0;
    return instruction;
}

void InstructionMaker::vary(Instruction& instruction) {
    const bool has_scratch = instruction.op == Op::Sgn || instruction.op == Op::SinCos;
    if (instruction.info->sources != 0 && dice_.percent(70)) {
        return vary(instruction.source[has_scratch ? 0 : dice_.below(instruction.info->sources)]);
    }
    if (!instruction.has_destination()) return;
    Destination& destination = instruction.destination;
    switch (dice_.below(6)) {
    case 0:
    case 1: destination.mask = static_cast<Mask>(dice_.between(1, mask_all)); break;
    case 2: destination.saturate = instruction.op != Op::MovA; break;
    case 3: destination.shift = static_cast<int8_t>(dice_.between(-3, 3)); break;
    case 4: destination.partial_precision = true; break;
    default:
        if (!has_predicate) break;
        instruction.predicate = Source{{File::Predicate, 0}, any_swizzle()};
        if (dice_.percent(50)) instruction.predicate->modifier = SourceModifier::Not;
    }
}

void InstructionMaker::vary(Source& source) {
    using enum SourceModifier;
    switch (dice_.below(5)) {
    case 0:
    case 1: source.swizzle = any_swizzle(); break;
    case 2: source.modifier = dice_.among({Negate, Negate, Abs, NegateAbs, SignedScale}); break;
    case 3: source.modifier = static_cast<SourceModifier>(dice_.between(1, static_cast<int>(DivideByW))); break;
    default:
        // Only from v0 does aL stay among the declared inputs.
        if (addresses.empty()) break;
        const RelativeAddress address = dice_.among(addresses);
        const bool by_counter = address.reg.file == File::LoopCounter;
        if (source.reg.file == File::Const || (source.reg.index == 0 && by_counter)) source.relative = address;
    }
}

Swizzle InstructionMaker::any_swizzle() {
    // The permutations of ps_2_0 and the selectors of ps_1_4 would rarely come up by chance.
    if (dice_.percent(30)) return {dice_.among<uint8_t>({0xC9, 0xD2, 0x1B, 0xF4, 0xA4, 0xE4})};
    return dice_.percent(40) ? Swizzle::replicate(dice_.below(4)) : Swizzle{static_cast<uint8_t>(dice_.below(256))};
}

bool InstructionMaker::is_valid(const Instruction& instruction) const {
    return validate(instruction, profile_, Strictness::Tool).empty();
}

}  // namespace reglaze::proof
