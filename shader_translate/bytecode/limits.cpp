#include "shader_translate/bytecode/limits.h"

#include <algorithm>
#include <array>
#include <iterator>

namespace reglaze::shader {
namespace {

using enum Version;
constexpr Stage vs = Stage::Vertex, ps = Stage::Pixel;

// clang-format off
constexpr Limits table[] = {
//   profile      r#  c#    v#  t#  s#  i# b#  l#    slots  texture  nesting
    {{vs, V1_0},  12, 256,  16, 0,  0,  0,     0,    128,   0,       0},
    {{vs, V1_1},  12, 256,  16, 0,  0,  0,     0,    128,   0,       0},
    {{vs, V2_0},  12, 256,  16, 0,  0,  16,    16,   256,   0,       1},
    {{vs, V2_x},  32, 256,  16, 0,  0,  16,    16,   256,   0,       4},
    {{vs, V2_sw}, 32, 8192, 16, 0,  0,  2048,  2048, 0,     0,       4},
    {{vs, V3_0},  32, 256,  16, 0,  4,  16,    2048, 32768, 0,       4},
    {{vs, V3_sw}, 32, 8192, 16, 0,  4,  2048,  2048, 0,     0,       4},
    {{ps, V1_0},  2,  8,    2,  4,  0,  0,     0,    8,     4,       0},
    {{ps, V1_1},  2,  8,    2,  4,  0,  0,     0,    8,     4,       0},
    {{ps, V1_2},  2,  8,    2,  4,  0,  0,     0,    8,     4,       0},
    {{ps, V1_3},  2,  8,    2,  4,  0,  0,     0,    8,     4,       0},
    {{ps, V1_4},  6,  8,    2,  6,  0,  0,     0,    8,     6,       0},
    {{ps, V2_0},  12, 32,   2,  8,  16, 0,     0,    64,    32,      0},
    {{ps, V2_x},  32, 32,   2,  8,  16, 16,    16,   512,   0,       4},
    {{ps, V2_sw}, 32, 8192, 2,  8,  16, 2048,  2048, 0,     0,       4},
    {{ps, V3_0},  32, 224,  10, 0,  16, 16,    2048, 32768, 0,       4},
    {{ps, V3_sw}, 32, 8192, 10, 0,  16, 2048,  2048, 0,     0,       4},
};

struct Cost {
    Op op;
    uint8_t vs_1, ps_1, later;
};

// Instructions that are not listed take one slot, or one for each row of their matrix.
constexpr Cost costs[] = {
    {Op::Dcl, 0, 0, 0},    {Op::Def, 0, 0, 0},     {Op::DefB, 0, 0, 0},   {Op::DefI, 0, 0, 0},
    {Op::Label, 0, 0, 0},  {Op::Phase, 0, 0, 0},   {Op::Nop, 1, 0, 1},    {Op::Exp, 10, 1, 1},
    {Op::Log, 10, 1, 1},   {Op::Frc, 3, 1, 1},     {Op::Lit, 1, 1, 3},    {Op::Lrp, 1, 1, 2},
    {Op::Bem, 1, 2, 1},    {Op::Crs, 1, 1, 2},     {Op::Dp2Add, 1, 1, 2}, {Op::Nrm, 1, 1, 3},
    {Op::Pow, 1, 1, 3},    {Op::Sgn, 1, 1, 3},     {Op::SinCos, 1, 1, 8}, {Op::Dsx, 1, 1, 2},
    {Op::Dsy, 1, 1, 2},    {Op::TexLdd, 1, 1, 3},  {Op::TexLdl, 1, 1, 2}, {Op::Call, 1, 1, 2},
    {Op::CallNz, 1, 1, 3}, {Op::If, 1, 1, 3},      {Op::IfC, 1, 1, 3},    {Op::Loop, 1, 1, 3},
    {Op::Rep, 1, 1, 3},    {Op::EndLoop, 1, 1, 2}, {Op::EndRep, 1, 1, 2}, {Op::BreakC, 1, 1, 3},
    {Op::BreakP, 1, 1, 3},
};
// clang-format on

constexpr auto profiles = [] {
    std::array<Profile, std::size(table)> result;
    for (size_t i = 0; i < result.size(); ++i) result[i] = table[i].profile;
    return result;
}();

}  // namespace

std::span<const Profile> all_profiles() { return profiles; }

const Limits& limits_of(Profile profile) {
    return table[std::find(profiles.begin(), profiles.end(), profile) - profiles.begin()];
}

unsigned register_count(File file, Profile profile, unsigned vertex_constants) {
    const Limits& limits = limits_of(profile);
    const auto all_if = [&](bool present) -> unsigned { return present ? info_of(file).size : 0; };
    const bool vertex = profile.is_vertex();
    switch (file) {
    case File::Temp: return limits.temps;
    case File::Input: return limits.inputs;
    case File::Const: return vertex && !profile.is_software() ? vertex_constants : limits.constants;
    case File::Texture: return limits.textures;
    case File::Sampler: return limits.samplers;
    case File::ConstInt:
    case File::ConstBool: return limits.flow_constants;
    case File::Label: return limits.labels;
    case File::Address: return all_if(vertex);
    case File::RasterOut:
    case File::ColorVarying:
    case File::TexCoordOut: return all_if(vertex && profile.model() < 3);
    case File::Output: return profile == Profile{vs, V3_0} ? 12 : all_if(profile == Profile{vs, V3_sw});
    case File::ColorOut:
    case File::DepthOut: return all_if(!vertex && profile.model() >= 2);
    case File::LoopCounter: return all_if(profile.model() >= (vertex ? 2 : 3));
    case File::Misc: return all_if(!vertex && profile.model() >= 3);
    case File::Predicate: return all_if(profile.version >= V2_x);
    }
    return 0;
}

unsigned read_ports(File file, Profile profile) {
    if (profile.is_software() || file == File::Misc) return 4;
    if (file == File::Temp) return 3;
    if (profile.is_vertex() || profile.model() >= 2) return 1;
    return file == File::Texture && profile.version >= V1_2 ? 3 : 2;
}

unsigned slot_count(const Instruction& instruction, Profile profile) {
    const Op op = instruction.op;
    const bool ps_1 = profile.is_ps_1();
    unsigned slots = std::max<unsigned>(matrix_shape(op).rows, 1);
    for (const Cost& cost : costs) {
        if (cost.op == op) slots = ps_1 ? cost.ps_1 : profile.model() == 1 ? cost.vs_1 : cost.later;
    }
    if (ps_1 && profile.version < V1_4 && (op == Op::Cmp || op == Op::Dp4)) slots = 2;
    return slots + instruction.predicate.has_value();
}

}  // namespace reglaze::shader
