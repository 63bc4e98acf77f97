#include "shader_translate/glsl/shaders/finiteness.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace reglaze::shader {
namespace {

// Returns the last instruction shortly before `reader` that wrote any of `mask` in `reg`, with no flow control between.
const Instruction* last_writer(const Shader& shader, const Instruction& reader, Register reg, Mask mask) {
    constexpr ptrdiff_t reach = 16;
    const Instruction* const first = &reader - std::min(reach, &reader - shader.instructions.data());
    for (const Instruction* next = &reader; next != first;) {
        const Instruction& instruction = *--next;
        if (is_flow_control(instruction.op)) break;
        const Destination& destination = instruction.destination;
        if (instruction.has_destination() && destination.reg == reg && (destination.mask & mask)) return &instruction;
    }
    return nullptr;
}

const Instruction* producer(const Shader& shader, const Instruction& reader, const Source& scalar, Op op) {
    const Instruction* writer = last_writer(shader, reader, scalar.reg, 1 << scalar.swizzle[3]);
    return writer && writer->op == op && !writer->predicate ? writer : nullptr;
}

bool same_xyz(const Source& a, const Source& b) {
    constexpr unsigned xyz_bits = 0x3F;
    return a.reg == b.reg && !a.relative && !b.relative && a.modifier == b.modifier &&
           ((a.swizzle.bits ^ b.swizzle.bits) & xyz_bits) == 0;
}

// Returns whether dp3, rsq and mul normalise a vector, whose result is finite. Most lighting starts that way.
bool normalizes(const Shader& shader, const Instruction& mul, const Source& vector, const Source& factor) {
    if (!factor.swizzle.is_replicate()) return false;
    const Instruction* rsq = producer(shader, mul, factor, Op::Rsq);
    const Instruction* dp3 = rsq ? producer(shader, *rsq, rsq->source[0], Op::Dp3) : nullptr;
    if (!dp3 || !same_xyz(dp3->source[0], vector) || !same_xyz(dp3->source[1], vector)) return false;
    const Instruction* change = last_writer(shader, mul, vector.reg, vector.swizzle.sources_of(mask_xyz));
    return !change || change < dp3;
}

Mask all_if(bool condition) { return condition ? mask_all : 0; }

}  // namespace

Finiteness::Finiteness(const Shader& shader, bool non_finite_data)
    : shader_(shader), non_finite_data_(non_finite_data) {
    bool has_flow = false;
    for (const Instruction& instruction : shader.instructions) {
        has_flow |= is_flow_control(instruction.op);
        if (instruction.op != Op::Def || !is_private_definition(shader, instruction)) continue;
        const auto is_finite = [](uint32_t bits) { return std::isfinite(std::bit_cast<float>(bits)); };
        defined_[instruction.destination.reg.index] = true;
        defined_non_finite_[instruction.destination.reg.index] =
            !std::all_of(instruction.literal.begin(), instruction.literal.end(), is_finite);
    }
    for (bool growing = has_flow; growing;) {
        const Temporaries before = ever_;
        for (const Instruction& instruction : shader.instructions) step_over(instruction);
        now_ = {};
        growing = ever_ != before;
    }
}

Mask Finiteness::non_finite_mask(Register reg) const {
    if (reg.file == File::Temp) return now_[reg.index];
    if (reg.file == File::Const && defined_[reg.index]) return all_if(defined_non_finite_[reg.index]);
    return all_if(non_finite_data_);
}

Mask Finiteness::non_finite_mask(const Source& source) const {
    // Nothing in ps_1_x divides without a guard, and its constants are clamped.
    if (shader_.profile.is_ps_1()) return 0;
    const Mask stored =
        source.relative ? all_if(non_finite_data_ || defined_non_finite_.any()) : non_finite_mask(source.reg);
    Mask swizzled = 0;
    for (unsigned i = 0; i < 4; ++i) swizzled |= (stored >> source.swizzle[i] & 1) << i;
    return swizzled;
}

Mask Finiteness::non_finite_in_result(const Instruction& instruction) const {
    const auto& source = instruction.source;
    Mask inherited = 0;
    for (unsigned i = 0; i < instruction.info->sources; ++i) {
        Source row = source[i];
        for (unsigned left = rows_read(instruction.op, i); left > 0; --left, ++row.reg.index)
            inherited |= non_finite_mask(row);
    }

    switch (instruction.op) {
    case Op::Rcp:
    case Op::Rsq:
    case Op::Log:
    case Op::LogP:
    case Op::Exp:
    case Op::ExpP:
    case Op::Pow: return mask_all;
    case Op::Slt:
    case Op::Sge:
    case Op::Sgn: return 0;
    case Op::Tex:
    case Op::TexLdd:
    case Op::TexLdl: return all_if(non_finite_data_);
    case Op::Cmp: return non_finite_mask(source[1]) | non_finite_mask(source[2]);
    case Op::Dp3:
    case Op::Crs:
    case Op::M3x2:
    case Op::M3x3:
    case Op::M3x4: return all_if(inherited & mask_xyz);
    case Op::Nrm: return inherited & mask_xyz ? mask_all : mask_w;
    case Op::Dp4:
    case Op::Dp2Add:
    case Op::M4x3:
    case Op::M4x4:
    case Op::Lit:
    case Op::SinCos: return all_if(inherited);
    case Op::Mul:
        for (unsigned vector = 0; vector < 2; ++vector) {
            if (normalizes(shader_, instruction, source[vector], source[1 - vector])) {
                return non_finite_mask(source[vector]) | mask_w;
            }
        }
        return inherited;
    default: return inherited;
    }
}

void Finiteness::step_over(const Instruction& instruction) {
    if (is_flow_control(instruction.op)) now_ = ever_;
    const Destination& destination = instruction.destination;
    if (!instruction.has_destination() || destination.reg.file != File::Temp || instruction.op == Op::TexKill) return;

    const Mask result = destination.saturate ? 0 : non_finite_in_result(instruction) & destination.mask;
    Mask& state = now_[destination.reg.index];
    state = (instruction.predicate ? state : state & ~destination.mask) | result;
    ever_[destination.reg.index] |= state;
}

}  // namespace reglaze::shader
