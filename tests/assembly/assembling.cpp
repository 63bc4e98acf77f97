// Tests the assembler and the disassembler. Expected tokens are worked out from the bit fields in d3d9types.h.
#include <catch2/catch.hpp>
#include <string>
#include <vector>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/assembly/source_text.h"
#include "shader_translate/bytecode/decoder.h"
#include "tests/assembly/repeated.h"

using namespace reglaze::shader;
using reglaze::test::repeated;
using namespace std::string_literals;
using Tokens = std::vector<uint32_t>;

namespace {

Tokens tokens_of(std::string_view text) {
    const Assembled result = assemble(text);
    if (result.error) FAIL(to_string(*result.error));
    return result.shader.tokens;
}

std::string error_of(std::string_view text) {
    const Assembled result = assemble(text);
    return result.error ? to_string(*result.error) : "no error";
}

std::string widen(std::u32string_view text, unsigned unit_bytes, bool big_endian) {
    std::string bytes;
    for (const char32_t unit : text) {
        for (unsigned i = 0; i < unit_bytes; ++i)
            bytes += static_cast<char>(unit >> 8 * (big_endian ? unit_bytes - 1 - i : i));
    }
    return bytes;
}

struct Encoding {
    std::string version, instruction;
    Tokens tokens;
};

}  // namespace

TEST_CASE("An instruction and its tokens convert into each other", "[assembly]") {
    const Encoding encoding = GENERATE(values<Encoding>({
        {"vs_1_1", "dp4 oPos.z, v3, -c20.wzyx", {0xFFFE0101, 0x09, 0xC0040000, 0x90E40003, 0xA11B0014}},
        {"vs_1_1", "mov oT5.xy, c7[a0.x]", {0xFFFE0101, 0x01, 0xE0030005, 0xA0E42007}},
        {"vs_1_0", "mov oFog, r11.y", {0xFFFE0100, 0x01, 0xC00F0001, 0x8055000B}},
        {"vs_2_0", "mov oD1, c3[a0.z]", {0xFFFE0200, 0x03000001, 0xD00F0001, 0xA0E42003, 0xB0AA0000}},
        {"vs_2_0", "loop aL, i2", {0xFFFE0200, 0x0200001B, 0xF0E40800, 0xF0E40002}},
        {"vs_2_x", "callnz l3, !p0.w", {0xFFFE0201, 0x0200001A, 0xA0E41003, 0xBDFF1000}},
        {"vs_2_sw", "mov r0, c4100", {0xFFFE02FF, 0x02000001, 0x800F0000, 0xC0E40804}},
        {"vs_3_0", "dcl_tangent3 o4.yz", {0xFFFE0300, 0x0200001F, 0x80030006, 0xE0060004}},
        {"vs_3_0", "(p0) mov o2[aL], r1", {0xFFFE0300, 0x14000001, 0xE00F2002, 0xF0E40800, 0xB0E41000, 0x80E40001}},
        {"vs_3_0", "defi i3, 255, 0, -128, 0", {0xFFFE0300, 0x05000030, 0xF00F0003, 255, 0, 0xFFFFFF80, 0}},
        {"ps_1_1", "+mul_x4_sat r1.w, 1-t2, -v1_bx2", {0xFFFF0101, 0x40000005, 0x82180001, 0xB6E40002, 0x95E40001}},
        {"ps_1_3", "texcoord t3", {0xFFFF0103, 0x40, 0xB00F0003}},
        {"ps_1_4", "texld r4, t1_dw.xyww", {0xFFFF0104, 0x42, 0x800F0004, 0xBAF40001}},
        {"ps_1_4", "mov_d8 r0, r1_x2", {0xFFFF0104, 0x01, 0x8D0F0000, 0x87E40001}},
        {"ps_1_4", "phase", {0xFFFF0104, 0xFFFD}},
        {"ps_2_0", "dcl_pp_centroid t7.xy", {0xFFFF0200, 0x0200001F, 0x80000000, 0xB0630007}},
        {"ps_2_0", "dcl_volume s15", {0xFFFF0200, 0x0200001F, 0xA0000000, 0xA00F080F}},
        {"ps_2_0", "texldb r2, t0, s1", {0xFFFF0200, 0x03020042, 0x800F0002, 0xB0E40000, 0xA0E40801}},
        {"ps_2_x", "defb b9, true", {0xFFFF0201, 0x0200002F, 0xE00F0809, 1}},
        {"ps_3_0", "break_le vFace, -r3_abs.x", {0xFFFF0300, 0x0206002D, 0x90E41001, 0x8C000003}},
        {"ps_3_0",
         "def c1, -0, 0.1, 1e-45, -1.#INF",
         {0xFFFF0300, 0x05000051, 0xA00F0001, 0x80000000, 0x3DCCCCCD, 1, 0xFF800000}},
    }));
    const std::string text = encoding.version + '\n' + encoding.instruction + '\n';
    Tokens tokens = encoding.tokens;
    tokens.push_back(0xFFFF);
    INFO(text);
    CHECK(tokens_of(text) == tokens);
    CHECK(disassemble(decode(tokens).shader) == text);
}

TEST_CASE("Other spellings assemble to the same tokens", "[assembly]") {
    const auto [spelt, plain] = GENERATE(table<std::string, std::string>({
        {"ps.1.1 mov r0.rgb, t0.a", "ps_1_1 mov r0.xyz, t0.wwww"},
        {"VS.2.SW\nMOV OPOS, V0.XY", "vs_2_sw mov oPos, v0.xyyy"},
        {"ps_2_b", "ps_2_x"},
        {"ps.1.4 texld r0, t0.xyw_da", "ps_1_4 texld r0, t0_dw.xyww"},
        {"ps.1.1 + mov r0.a , 1 - v0", "ps_1_1 +mov r0.w, 1-v0"},
        {"vs.1.1 mov r0, c[12]", "vs_1_1 mov r0, c12"},
        {"vs.1.1 mov r0, c8[ 3 + a0.x + 0x10 - 2 ]", "vs_1_1 mov r0, c25[a0.x]"},
        {"vs_3_0 mov r0, c[aL]_abs", "vs_3_0 mov r0, c0_abs[aL]"},
        {"vs_1_1 def c0, 1.0f, +.5, 2., 25E-2f;", "vs_1_1 def c0, 1, 0.5, 2, 0.25"},
        {"vs_1_1 dcl_color0 v1", "vs_1_1 dcl_color v1"},
        {"; a\n// b /*\nvs_1_1 /* c ; \n */ mov/**/r0, c0 ; */ nop", "vs_1_1 mov r0, c0"},
        {"#define UP 2\n # define AXIS c[UP].y // up\nvs_1_1 mov r0, -AXIS\n#undef UP", "vs_1_1 mov r0, -c2.y"},
    }));
    INFO(spelt);
    CHECK(tokens_of(spelt) == tokens_of(plain));
}

TEST_CASE("The encoding and the line ends of a file make no difference", "[assembly]") {
    const std::u32string wide = U"ps_1_1 ; \u6C34\u010A\r\ntex\u00A0t0\r\nmov r0, t0";
    const std::string saved =
        GENERATE_COPY("\xEF\xBB\xBFps_1_1 // \xE6\xB0\xB4\r\ntex\xC2\xA0t0\r\nmov\tr0, t0\r\n"s,
                      "ps_1_1 ; caf\xE9 \x95\x5C\rtex t0\rmov r0, t0\r\x1A"s, "ps_1_1\ntex t0\nmov r0, t0\0"s,
                      widen(U"\uFEFF" + wide, 2, false), widen(U"\uFEFF" + wide, 2, true), widen(wide, 2, false),
                      widen(wide, 2, true), widen(U"\uFEFF" + wide, 4, false), widen(U"\uFEFF" + wide, 4, true));
    CHECK(tokens_of(saved) == tokens_of("ps_1_1 tex t0 mov r0, t0"));
    CHECK(assemble(saved).lines == std::vector<unsigned>{1, 2, 2, 3, 3, 3, 3});
}

TEST_CASE("A syntax error names its line, its instruction and its cause", "[assembly]") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"", "line 1: expected a version"},
        {"\nmov r0, r1", "line 2: 'mov' is not a version"},
        {"vs_1_4", "line 1: 'vs_1_4' is not a version"},
        {"vs_1_1\n/*\n*/\nmove r0, r1", "line 4: 'move' is not an instruction"},
        {"vs_1_1\nadd r0, r1\nmov r0, r1", "line 2: add: expected ',' since it takes 3 operands, but found 'mov'"},
        {"vs_1_1\nmov r0, r1, r2", "line 2: mov: it takes only 2 operands"},
        {"vs_1_1\nmov r0,", "line 2: mov: expected a register, but the text ends"},
        {"vs_1_1\nmov r0, t0", "line 2: mov: vs_1_1 has no register t0"},
        {"vs_3_0\nmov oT0, r0", "line 2: mov: vs_3_0 has no register oT0"},
        {"vs_1_1\nmov r32, r0", "line 2: mov: there is no register r32"},
        {"vs_1_1\nmov r0, c[a0.x - 1]", "line 2: mov: there is no register c-1"},
        {"vs_1_1\nmov r0, c[a0.y]", "line 2: mov: shader model 1 indexes only with"},
        {"vs_1_1\nmov r0.yx, c0", "line 2: mov: a write mask lists components once"},
        {"vs_1_1\nmov r0, c0.xyzq", "line 2: mov: 'xyzq' is not up to four of"},
        {"vs_1_1\ndcl v0", "line 2: dcl: a usage such as"},
        {"vs_1_1\ndcl_texcoord16 v0", "line 2: dcl: it cannot take the suffix 'texcoord16'"},
        {"vs_1_1\ndef c0, 0,5, 1, 1, 1", "line 2: def: it takes only 5 operands"},
        {"vs_1_1\ndef c0, 1e39, 0, 0, 0", "line 2: def: '1e39' is not a 32-bit float"},
        {"vs_2_0\ndefi i0, 2147483648, 0, 0, 0", "line 2: defi: '2147483648' is not a 32-bit integer"},
        {"ps_1_1\nmov r0, 1-t0_bx2", "line 2: mov: 'bx2' is not a source modifier that goes with '1-'"},
        {"ps_1_4\ntex t0", "line 2: ps_1_4 does not have the instruction tex"},
        {"ps_3_0\nsetp p0, r0, r1", "line 2: setp: a comparison such as _gt must follow"},
        {"ps_3_0\ndcl_2d v0", "line 2: dcl: samplers, and only samplers"},
        {"ps_1_1\nmov r0,\n\xE2\x88\x92v0", "line 3: mov: byte 0xe2 may appear only in a comment"},
        {"ps_1_1\n\n/* open", "line 3: this comment is never closed"},
        {"ps_1_1\n#include \"more.h\"", "line 2: only #define without parameters"},
    }));
    CHECK_THAT(error_of(text), Catch::StartsWith(message));
}

TEST_CASE("Text beyond the stated limits is refused", "[assembly]") {
    CHECK_THAT(error_of(std::string(max_source_bytes, ' ')), Catch::Contains("not shorter than 16777216 bytes"));
    CHECK_THAT(error_of("#define A A\nvs_1_1 A"), Catch::Contains("line 2: macros nest more than 32 deep"));
    const std::string fan_out = "#define A " + std::string(20000, 'x') + "\n#define B" + repeated(" A", 1000);
    CHECK_THAT(error_of(fan_out + "\nB"), Catch::Contains("line 3: macros expand to over"));
    CHECK_THAT(error_of("vs_3_0" + repeated("\nnop", max_instructions + 1)),
               Catch::Contains("line 65538: nop: the shader has more than 65536 instructions"));
}

TEST_CASE("A disassembly indents blocks and leaves out comment tokens", "[assembly]") {
    const std::string text = "ps_3_0\nrep i0\n    if b0\n        break\n    else\n        nop\n    endif\nendrep\n";
    Tokens tokens = tokens_of(text);
    tokens.insert(tokens.begin() + 1, {0x0002FFFE, 0x0000FFFF, 0x42415443});
    CHECK(disassemble(decode(tokens).shader) == text);
}
