// Lists the instructions, their spellings and the versions that have them.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "shader_translate/bytecode/profile.h"

namespace reglaze::shader {

// The values are those of the bytecode.
enum class Op : uint16_t {
    Nop,
    Mov,
    Add,
    Sub,
    Mad,
    Mul,
    Rcp,
    Rsq,
    Dp3,
    Dp4,
    Min,
    Max,
    Slt,
    Sge,
    Exp,
    Log,
    Lit,
    Dst,
    Lrp,
    Frc,
    M4x4,
    M4x3,
    M3x4,
    M3x3,
    M3x2,
    Call,
    CallNz,
    Loop,
    Ret,
    EndLoop,
    Label,
    Dcl,
    Pow,
    Crs,
    Sgn,
    Abs,
    Nrm,
    SinCos,
    Rep,
    EndRep,
    If,
    IfC,
    Else,
    EndIf,
    Break,
    BreakC,
    MovA,
    DefB,
    DefI,
    TexCoord = 64,
    TexKill,
    Tex,
    TexBem,
    TexBemL,
    TexReg2AR,
    TexReg2GB,
    TexM3x2Pad,
    TexM3x2Tex,
    TexM3x3Pad,
    TexM3x3Tex,
    TexM3x3Spec = 76,
    TexM3x3VSpec,
    ExpP,
    LogP,
    Cnd,
    Def,
    TexReg2RGB,
    TexDp3Tex,
    TexM3x2Depth,
    TexDp3,
    TexM3x3,
    TexDepth,
    Cmp,
    Bem,
    Dp2Add,
    Dsx,
    Dsy,
    TexLdd,
    SetP,
    TexLdl,
    BreakP,
    Phase = 0xFFFD,
};

// An opcode whose name or operands changed between versions has a row for each form.
struct OpcodeInfo {
    Op op;
    std::string_view name;  // The name has no suffix for a comparison, for texldp and texldb, or for dcl.
    uint8_t destinations, sources;
    VersionRange vertex, pixel;

    constexpr bool exists_in(Profile profile) const {
        return (profile.is_vertex() ? vertex : pixel).contains(profile.version);
    }
};

std::span<const OpcodeInfo> opcode_table();

// Returns the row for `profile`, or the opcode's first row if `profile` lacks the instruction. Returns null for an
// unknown opcode.
const OpcodeInfo* find_opcode(Op op, Profile profile);

// Returns whether the instruction's control bits hold a Comparison.
constexpr bool compares(Op op) { return op == Op::IfC || op == Op::BreakC || op == Op::SetP; }

constexpr bool is_flow_control(Op op) {
    return (op >= Op::Call && op <= Op::Label) || (op >= Op::Rep && op <= Op::BreakC) || op == Op::BreakP;
}

constexpr bool opens_loop(Op op) { return op == Op::Loop || op == Op::Rep; }
constexpr bool opens_block(Op op) { return op == Op::If || op == Op::IfC || opens_loop(op); }
constexpr bool closes_block(Op op) { return op == Op::EndIf || op == Op::EndLoop || op == Op::EndRep; }

// Returns how many values follow the destination of def, defi and defb.
constexpr unsigned literal_count(Op op) { return op == Op::Def || op == Op::DefI ? 4 : op == Op::DefB ? 1 : 0; }

// A matrix instruction such as m4x4 computes `rows` dot products of `columns` components. Both are zero for other
// instructions.
struct MatrixShape {
    uint8_t columns = 0, rows = 0;
};

constexpr MatrixShape matrix_shape(Op op) {
    switch (op) {
    case Op::M4x4: return {4, 4};
    case Op::M4x3: return {4, 3};
    case Op::M3x4: return {3, 4};
    case Op::M3x3: return {3, 3};
    case Op::M3x2: return {3, 2};
    default: return {};
    }
}

// Returns how many consecutive registers source `index` stands for.
constexpr unsigned rows_read(Op op, unsigned index) {
    return index == 1 && matrix_shape(op).rows != 0 ? matrix_shape(op).rows : 1;
}

}  // namespace reglaze::shader
