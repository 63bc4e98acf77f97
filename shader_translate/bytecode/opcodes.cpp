#include "shader_translate/bytecode/opcodes.h"

#include <algorithm>
#include <iterator>

namespace reglaze::shader {
namespace {

using enum Version;

// clang-format off
constexpr OpcodeInfo table[] = {
//   opcode            name            operands  vertex          pixel
    {Op::Nop,          "nop",          0, 0,     from(V1_0),     from(V1_0)},
    {Op::Mov,          "mov",          1, 1,     from(V1_0),     from(V1_0)},
    {Op::Add,          "add",          1, 2,     from(V1_0),     from(V1_0)},
    {Op::Sub,          "sub",          1, 2,     from(V1_0),     from(V1_0)},
    {Op::Mad,          "mad",          1, 3,     from(V1_0),     from(V1_0)},
    {Op::Mul,          "mul",          1, 2,     from(V1_0),     from(V1_0)},
    {Op::Rcp,          "rcp",          1, 1,     from(V1_0),     from(V2_0)},
    {Op::Rsq,          "rsq",          1, 1,     from(V1_0),     from(V2_0)},
    {Op::Dp3,          "dp3",          1, 2,     from(V1_0),     from(V1_0)},
    {Op::Dp4,          "dp4",          1, 2,     from(V1_0),     from(V1_2)},
    {Op::Min,          "min",          1, 2,     from(V1_0),     from(V2_0)},
    {Op::Max,          "max",          1, 2,     from(V1_0),     from(V2_0)},
    {Op::Slt,          "slt",          1, 2,     from(V1_0),     never},
    {Op::Sge,          "sge",          1, 2,     from(V1_0),     never},
    {Op::Exp,          "exp",          1, 1,     from(V1_0),     from(V2_0)},
    {Op::Log,          "log",          1, 1,     from(V1_0),     from(V2_0)},
    {Op::Lit,          "lit",          1, 1,     from(V1_0),     never},
    {Op::Dst,          "dst",          1, 2,     from(V1_0),     never},
    {Op::Lrp,          "lrp",          1, 3,     from(V2_0),     from(V1_0)},
    {Op::Frc,          "frc",          1, 1,     from(V1_0),     from(V2_0)},
    {Op::M4x4,         "m4x4",         1, 2,     from(V1_0),     from(V2_0)},
    {Op::M4x3,         "m4x3",         1, 2,     from(V1_0),     from(V2_0)},
    {Op::M3x4,         "m3x4",         1, 2,     from(V1_0),     from(V2_0)},
    {Op::M3x3,         "m3x3",         1, 2,     from(V1_0),     from(V2_0)},
    {Op::M3x2,         "m3x2",         1, 2,     from(V1_0),     from(V2_0)},
    {Op::Call,         "call",         0, 1,     from(V2_0),     from(V2_x)},
    {Op::CallNz,       "callnz",       0, 2,     from(V2_0),     from(V2_x)},
    {Op::Loop,         "loop",         0, 2,     from(V2_0),     from(V3_0)},
    {Op::Ret,          "ret",          0, 0,     from(V2_0),     from(V2_x)},
    {Op::EndLoop,      "endloop",      0, 0,     from(V2_0),     from(V3_0)},
    {Op::Label,        "label",        0, 1,     from(V2_0),     from(V2_x)},
    {Op::Dcl,          "dcl",          1, 0,     from(V1_0),     from(V2_0)},
    {Op::Pow,          "pow",          1, 2,     from(V2_0),     from(V2_0)},
    {Op::Crs,          "crs",          1, 2,     from(V2_0),     from(V2_0)},
    {Op::Sgn,          "sgn",          1, 3,     from(V2_0),     never},
    {Op::Abs,          "abs",          1, 1,     from(V2_0),     from(V2_0)},
    {Op::Nrm,          "nrm",          1, 1,     from(V2_0),     from(V2_0)},
    {Op::SinCos,       "sincos",       1, 3,     {V2_0, V2_sw},  {V2_0, V2_sw}},
    {Op::SinCos,       "sincos",       1, 1,     from(V3_0),     from(V3_0)},
    {Op::Rep,          "rep",          0, 1,     from(V2_0),     from(V2_x)},
    {Op::EndRep,       "endrep",       0, 0,     from(V2_0),     from(V2_x)},
    {Op::If,           "if",           0, 1,     from(V2_0),     from(V2_x)},
    {Op::IfC,          "if",           0, 2,     from(V2_x),     from(V2_x)},
    {Op::Else,         "else",         0, 0,     from(V2_0),     from(V2_x)},
    {Op::EndIf,        "endif",        0, 0,     from(V2_0),     from(V2_x)},
    {Op::Break,        "break",        0, 0,     from(V2_x),     from(V2_x)},
    {Op::BreakC,       "break",        0, 2,     from(V2_x),     from(V2_x)},
    {Op::MovA,         "mova",         1, 1,     from(V2_0),     never},
    {Op::DefB,         "defb",         1, 0,     from(V2_0),     from(V2_x)},
    {Op::DefI,         "defi",         1, 0,     from(V2_0),     from(V2_x)},
    {Op::TexCoord,     "texcoord",     1, 0,     never,          {V1_0, V1_3}},
    {Op::TexCoord,     "texcrd",       1, 1,     never,          {V1_4, V1_4}},
    {Op::TexKill,      "texkill",      1, 0,     never,          from(V1_0)},
    {Op::Tex,          "tex",          1, 0,     never,          {V1_0, V1_3}},
    {Op::Tex,          "texld",        1, 1,     never,          {V1_4, V1_4}},
    {Op::Tex,          "texld",        1, 2,     never,          from(V2_0)},
    {Op::TexBem,       "texbem",       1, 1,     never,          {V1_0, V1_3}},
    {Op::TexBemL,      "texbeml",      1, 1,     never,          {V1_0, V1_3}},
    {Op::TexReg2AR,    "texreg2ar",    1, 1,     never,          {V1_0, V1_3}},
    {Op::TexReg2GB,    "texreg2gb",    1, 1,     never,          {V1_0, V1_3}},
    {Op::TexM3x2Pad,   "texm3x2pad",   1, 1,     never,          {V1_0, V1_3}},
    {Op::TexM3x2Tex,   "texm3x2tex",   1, 1,     never,          {V1_0, V1_3}},
    {Op::TexM3x3Pad,   "texm3x3pad",   1, 1,     never,          {V1_0, V1_3}},
    {Op::TexM3x3Tex,   "texm3x3tex",   1, 1,     never,          {V1_0, V1_3}},
    {Op::TexM3x3Spec,  "texm3x3spec",  1, 2,     never,          {V1_0, V1_3}},
    {Op::TexM3x3VSpec, "texm3x3vspec", 1, 1,     never,          {V1_0, V1_3}},
    {Op::ExpP,         "expp",         1, 1,     from(V1_0),     never},
    {Op::LogP,         "logp",         1, 1,     from(V1_0),     never},
    {Op::Cnd,          "cnd",          1, 3,     never,          {V1_0, V1_4}},
    {Op::Def,          "def",          1, 0,     from(V1_0),     from(V1_0)},
    {Op::TexReg2RGB,   "texreg2rgb",   1, 1,     never,          {V1_2, V1_3}},
    {Op::TexDp3Tex,    "texdp3tex",    1, 1,     never,          {V1_2, V1_3}},
    {Op::TexM3x2Depth, "texm3x2depth", 1, 1,     never,          {V1_3, V1_3}},
    {Op::TexDp3,       "texdp3",       1, 1,     never,          {V1_2, V1_3}},
    {Op::TexM3x3,      "texm3x3",      1, 1,     never,          {V1_2, V1_3}},
    {Op::TexDepth,     "texdepth",     1, 0,     never,          {V1_4, V1_4}},
    {Op::Cmp,          "cmp",          1, 3,     never,          from(V1_2)},
    {Op::Bem,          "bem",          1, 2,     never,          {V1_4, V1_4}},
    {Op::Dp2Add,       "dp2add",       1, 3,     never,          from(V2_0)},
    {Op::Dsx,          "dsx",          1, 1,     never,          from(V2_x)},
    {Op::Dsy,          "dsy",          1, 1,     never,          from(V2_x)},
    {Op::TexLdd,       "texldd",       1, 4,     never,          from(V2_x)},
    {Op::SetP,         "setp",         1, 2,     from(V2_x),     from(V2_x)},
    {Op::TexLdl,       "texldl",       1, 2,     from(V3_0),     from(V3_0)},
    {Op::BreakP,       "breakp",       0, 1,     from(V2_x),     from(V2_x)},
    {Op::Phase,        "phase",        0, 0,     never,          {V1_4, V1_4}},
};
// clang-format on

static_assert(std::is_sorted(std::begin(table), std::end(table),
                             [](const OpcodeInfo& a, const OpcodeInfo& b) { return a.op < b.op; }));

}  // namespace

std::span<const OpcodeInfo> opcode_table() { return table; }

const OpcodeInfo* find_opcode(Op op, Profile profile) {
    const OpcodeInfo* const end = std::end(table);
    const OpcodeInfo* const first =
        std::lower_bound(std::begin(table), end, op, [](const OpcodeInfo& row, Op wanted) { return row.op < wanted; });
    if (first == end || first->op != op) return nullptr;
    for (const OpcodeInfo* row = first; row != end && row->op == op; ++row) {
        if (row->exists_in(profile)) return row;
    }
    return first;
}

}  // namespace reglaze::shader
