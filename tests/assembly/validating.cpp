// Tests each documented rule, and whether a device enforces it. Statements are separated by '|'.
#include <algorithm>
#include <catch2/catch.hpp>
#include <string>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/validation/validator.h"
#include "tests/assembly/repeated.h"

using namespace reglaze::shader;
using reglaze::test::repeated;

namespace {

// Returns the first broken rule. Its line is the number of the statement, counting the version as 1.
std::string first_fault(std::string text, Strictness strictness, Dialect dialect = Dialect::D3D9,
                        unsigned vertex_constants = 256) {
    std::replace(text.begin(), text.end(), '|', '\n');
    const Assembled result = assemble(text, dialect);
    if (result.error) FAIL(to_string(*result.error));
    std::vector<Diagnostic> faults = validate(result.shader, strictness, vertex_constants);
    if (faults.empty()) return "valid";
    faults[0].line = result.lines[faults[0].offset];
    return to_string(faults[0]);
}

std::string nested_calls(unsigned depth) {
    std::string text = "vs_3_0|dcl_position o0";
    for (unsigned i = 0; i < depth; ++i) text += "|call l" + std::to_string(i) + "|ret|label l" + std::to_string(i);
    return text + "|ret";
}

}  // namespace

TEST_CASE("A device and the tool both refuse these shaders", "[validator]") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"ps_1_1|cmp r0, v0, c0, c1", "line 2: cmp: ps_1_1 does not have this instruction"},
        {"ps_2_0|rep i0|endrep", "line 2: rep: ps_2_0 does not have this instruction"},
        {"vs_2_0|dp2add r0, c0, c0, c0.x", "line 2: dp2add: vs_2_0 does not have this instruction"},
        {"ps_3_0|dcl_position v0", "line 2: dcl: a pixel shader's position is vPos"},
        {"vs_3_0|def c256, 0, 0, 0, 0", "line 2: def: c256 lies beyond c255"},
        {"vs_1_1|m4x4 oPos, c253, c253", "line 2: m4x4: the matrix at c253 lies beyond c255"},
        {"ps_1_4|mov r0, c8", "line 2: mov: c8 lies beyond c7"},
        {"ps_1_3|mov r2, c0", "line 2: mov: r2 lies beyond r1"},
        {"ps_2_x|mov oC0, c32", "line 2: mov: c32 lies beyond c31"},
        {"ps_3_0|dcl_normal v10", "line 2: dcl: v10 lies beyond v9"},
        {"vs_3_0|dcl_2d s4", "line 2: dcl: s4 lies beyond s3"},
        {"vs_2_0|defb b16, true", "line 2: defb: b16 lies beyond b15"},
        {"vs_3_0|mov oPos, c0", "line 2: mov: vs_3_0 has no register oPos"},
        {"vs_1_1|mov c0, c1", "line 2: mov: c0 is not a register that it can write"},
        {"vs_1_1|mov r0, oPos", "line 2: mov: oPos is not a register that can be read"},
        {"ps_3_0|texld r0, r1, r2", "line 2: texld: r2 is not a sampler"},
        {"vs_2_0|mov r0, v0[a0.x]", "line 2: mov: vs_2_0 cannot index v0"},
        {"ps_3_0|(p0) if b0|endif", "line 2: if: only arithmetic and texture instructions can be predicated"},
        {"ps_1_4|mov r0, v0_dz", "line 2: mov: _dz and _dw belong to texld and texcrd"},
        {"ps_1_4|phase|texdepth r4", "line 3: texdepth: it works only on r5"},
        {"ps_1_1|tex t0|texm3x2tex t1, t0", "line 3: texm3x2tex: it must follow one texm3x2pad"},
        {"ps_1_1|tex t0|texm3x3pad t1, t0|texm3x3tex t2, t0", "line 4: texm3x3tex: it must follow two texm3x3pad"},
        {"ps_1_1|tex t0|texm3x3pad t1, t0|texm3x2tex t2, t0", "line 4: texm3x2tex: it must follow one texm3x2pad"},
        {"ps_1_1|tex t0|texm3x2pad t1, t0|texm3x2tex t3, t0", "line 4: texm3x2tex: the rows of a matrix must be on"},
        {"ps_1_1|tex t0|texbem t1, t1", "line 3: texbem: its stage must be above that of its source t1"},
        {"vs_2_0|if b0", "line 2: if: this block is never closed"},
        {"vs_2_0|if b0|else|else|endif", "line 4: else: the innermost open block is not an if"},
        {"vs_2_0|rep i0|if b0|endrep|endif", "line 4: endrep: the innermost open block does not begin with rep"},
        {"vs_3_0|break", "line 2: break: it stands outside any loop"},
        {"vs_2_0|call l1|ret", "line 2: call: there is no label l1"},
        {"vs_3_0|call l0|ret|label l0|call l0|ret", "line 5: call: l0 must come after its calls"},
        {"vs_2_0|label l0|ret", "line 2: label: it must follow the ret"},
        {"vs_2_0|ret|label l0|ret|label l0|ret", "line 5: label: l0 is defined twice"},
    }));
    INFO(text);
    CHECK_THAT(first_fault(text, Strictness::Device), Catch::StartsWith(message));
    CHECK_THAT(first_fault(text, Strictness::Tool), Catch::StartsWith(message));
}

TEST_CASE("Only the tool refuses these shaders", "[validator]") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"vs_1_1|mov r0, c0|m3x3 r0.xyz, r0, c0", "line 3: m3x3: the destination r0 may not also be source 1"},
        {"vs_1_1|m3x4 oPos.xyz, c0, c0", "line 2: m3x4: the write mask must be .xyzw"},
        {"vs_1_1|m3x4 oPos, c0, -c0", "line 2: m3x4: the matrix takes no swizzle or negation"},
        {"vs_1_1|m3x4 oPos, c0, c0.x", "line 2: m3x4: the matrix takes no swizzle or negation"},
        {"vs_1_1|add oPos, c0, c1", "line 2: add: vs_1_1 can read only 1 c# in one instruction"},
        {"vs_1_1|mov oPos, v0", "line 2: mov: v0 is read but not declared"},
        {"vs_1_1|mov r0.xz, c0|mov oPos, r0", "line 3: mov: r0.yw is read before it is written"},
        {"vs_1_1|mov oPos, c[a0.x]", "line 2: mov: a0.x is read before it is written"},
        {"vs_1_1|mov oPos.xyz, c0", "line 2: all of oPos must be written"},
        {"vs_1_1|frc r0.x, c0", "line 2: frc: the write mask must be .y or .xy"},
        {"vs_2_0|mov r12, c0", "line 2: mov: r12 lies beyond r11"},
        {"vs_2_0|mov_sat oPos, c0", "line 2: mov: vs_2_0 has no _sat"},
        {"vs_2_0|rcp oPos, c0", "line 2: rcp: c0 must select one component"},
        {"vs_2_0|mov oPos, c0_abs", "line 2: mov: vs_2_0 does not have the modifier on c0"},
        {"vs_2_0|mov oPos, c0[aL]", "line 2: mov: aL is used outside a loop"},
        {"vs_2_0|rep i0|rep i0|endrep|endrep", "line 3: rep: vs_2_0 nests loops only 1 deep"},
        {"vs_2_0|rep i0|call l0|endrep|ret|label l0|rep i0|endrep|ret", "line 7: rep: vs_2_0 nests loops only 1"},
        {"vs_2_0|mov oPos, c0|dcl_normal v0", "line 3: dcl: it must come before the first instruction that executes"},
        {"vs_3_0|dcl_color o0|dcl_color o1", "line 3: dcl: another register already has this usage"},
        {"vs_3_0|mov o0, c0", "line 2: mov: o0 is written but not declared"},
        {"ps_1_1|tex t0|texbem t1, t0|add r0, t1, t0", "line 4: add: t0 was read by texbem or texbeml"},
        {"ps_1_1|tex t0|texbeml t1, t0_bx2", "line 3: texbeml: ps_1_1 allows no _bx2 on this source"},
        {"ps_1_3|tex t0|texreg2ar t1, t0_bx2", "line 3: texreg2ar: ps_1_3 allows no _bx2 on this source"},
        {"ps_1_1|tex t0|texm3x2pad t1, t0|mov r0, t0", "line 3: texm3x2pad: the rest of its matrix multiplication"},
        {"ps_1_1|tex t0|tex t1|texm3x2pad t2, t0|texm3x2tex t3, t1", "line 5: texm3x2tex: every row must have"},
        {"ps_1_1|mov r0, v0|tex t0", "line 3: tex: texture instructions must come before arithmetic"},
        {"ps_1_1|mov r0.rg, v0", "line 2: mov: the write mask must be .rgba, .rgb or .a"},
        {"ps_1_1|mov r0, v0.b", "line 2: mov: ps_1_1 does not have the swizzle on v0"},
        {"ps_1_1|mov_x8 r0, v0", "line 2: mov: ps_1_1 cannot multiply a result by 8"},
        {"ps_1_1|cnd r0, v0.a, c0, c1", "line 2: cnd: the condition must be r0.a"},
        {"ps_1_1|mov r0, v0|+mov r1.a, v0", "line 3: mov: of a co-issued pair, one must write only alpha"},
        {"ps_1_4|mov r0, c0_bx2", "line 2: mov: ps_1_4 allows no modifier on a constant"},
        {"ps_1_4|mov r0, t0", "line 2: mov: arithmetic in ps_1_4 cannot read t0"},
        {"ps_1_4|mov r0, v0|phase", "line 2: mov: v0 cannot be read before phase"},
        {"ps_1_4|texld r0, t0|texld r1, r0", "line 3: texld: it can read a temporary register only after phase"},
        {"ps_1_4|texld r1, t0|phase|mov r0, r1", "line 4: mov: r1.w is read before it is written"},
        {"ps_2_0|add oC0, c0, c0", "line 2: add: only mov can write oC0"},
        {"ps_2_0|mov r0, c0.yxzw", "line 2: mov: ps_2_0 does not have the swizzle on c0"},
        {"ps_2_0|dcl t0|texld r0, t0, s0", "line 3: texld: s0 is read but not declared"},
        {"ps_2_0|dcl_2d s0|mov r0, c0" + repeated("|texld r0, r0, s0", 4), "line 7: texld: ps_2_0 chains at most 3"},
        {"ps_3_0|mov r0, c0|if_gt r0.x, c0.y|dsx r0, r0|endif", "line 4: dsx: a temporary register has no gradient"},
        {"ps_3_0|mov r0, c0|rep i0|dsx r0, r0|break_gt r0.x, c0.y|endrep", "line 4: dsx: a temporary register has no"},
        {"ps_3_0|mov oC1, c0", "line 2: oC0 must be written"},
    }));
    INFO(text);
    CHECK(first_fault(text, Strictness::Device) == "valid");
    CHECK_THAT(first_fault(text, Strictness::Tool), Catch::StartsWith(message));
}

TEST_CASE("These shaders keep every rule", "[validator]") {
    const std::string text = GENERATE(
        "ps_1_1|tex t0|texbem t1, t0|texbeml t2, t0|add r0, t1, t2", "ps_1_2|tex t0|texbem t1, t0_bx2|mov r0, t1",
        "ps_1_1|mov r0.a, v0.b|+mov r0.rgb, v1", "vs_1_1|rcp oPos, c0", "vs_2_sw|add oPos, c0, c8191",
        "vs_2_0|loop aL, i0|call l0|endloop|ret|label l0|mov oPos, c0[aL]|ret");
    INFO(text);
    CHECK(first_fault(text, Strictness::Tool) == "valid");
}

TEST_CASE("A shader may fill its slots but not exceed them", "[validator]") {
    const auto [head, filler, fit] = GENERATE(table<std::string, std::string, unsigned>({
        {"vs_1_1", "|m4x4 oPos, c0, c0", 32},
        {"vs_1_1|mov oPos, c0", "|exp r0, c0", 12},
        {"vs_2_0", "|mov oPos, c0", 256},
        {"ps_1_1", "|mov r0.rgb, v0|+mov r0.a, v1", 8},
        {"ps_1_3", "|dp4 r0, v0, v1", 4},
        {"ps_1_4" + repeated("|mov r0, c0", 8) + "|phase", "|mov r0, c0", 8},
        {"ps_2_0|mov oC0, c0", "|pow r0, c0.x, c0.y", 21},
        {"ps_2_0|dcl t0|mov oC0, c0", "|texkill t0", 32},
        {"ps_2_x|mov oC0, c0", "|nop", 511},
    }));
    INFO(head << filler);
    CHECK(first_fault(head + repeated(filler, fit), Strictness::Tool) == "valid");
    CHECK_THAT(first_fault(head + repeated(filler, fit + 1), Strictness::Tool), Catch::Contains("does not fit in the"));
}

TEST_CASE("A device takes deeper nesting than is documented, up to a limit", "[validator]") {
    const auto branches = [](unsigned depth) {
        return "ps_3_0|mov oC0, c0" + repeated("|if b0", depth) + repeated("|endif", depth);
    };
    CHECK(first_fault(branches(24), Strictness::Tool) == "valid");
    CHECK(first_fault(branches(25), Strictness::Tool) == "line 27: if: branches nest only 24 deep");
    CHECK(first_fault(branches(64), Strictness::Device) == "valid");
    CHECK(first_fault(branches(65), Strictness::Device) == "line 67: if: blocks nest more than 64 deep");

    CHECK(first_fault(nested_calls(4), Strictness::Tool) == "valid");
    CHECK_THAT(first_fault(nested_calls(5), Strictness::Tool), Catch::Contains("nests calls only 4 deep"));
    CHECK(first_fault(nested_calls(16), Strictness::Device) == "valid");
    CHECK_THAT(first_fault(nested_calls(17), Strictness::Device), Catch::Contains("calls nest more than 16 deep"));
}

TEST_CASE("The API and the device decide some rules", "[validator]") {
    CHECK(first_fault("vs_1_1|mov oPos, v0", Strictness::Tool, Dialect::D3D8) == "valid");
    CHECK(first_fault("ps_2_0", Strictness::Device, Dialect::D3D8) == "line 1: Direct3D 8 does not have ps_2_0");
    CHECK(first_fault("vs_1_1|mov oPos, c2000", Strictness::Device, Dialect::D3D9, 8192) == "valid");
    CHECK_THAT(first_fault("vs_1_1|mov oPos, c96", Strictness::Device, Dialect::D3D9, 96),
               Catch::Contains("beyond c95"));
}
