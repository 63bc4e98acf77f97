// Tests what generated programs declare and what they leave out. What they compute is tested by drawing.
#include <algorithm>
#include <catch2/catch.hpp>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/glsl/expressions.h"
#include "shader_translate/translate.h"
#include "shader_translate/validation/validator.h"

using namespace reglaze::shader;
using Catch::Contains;

namespace {

Shader shader_of(const std::string& source, Dialect dialect = Dialect::D3D9) {
    Assembled assembled = assemble(source, dialect);
    if (assembled.error) FAIL(to_string(*assembled.error));
    REQUIRE(validate(assembled.shader, Strictness::Device).empty());
    return std::move(assembled.shader);
}

using Runs = std::vector<std::pair<int, int>>;

Runs runs_of(const Interface& uses) {
    Runs runs;
    runs.reserve(uses.constants.size());
    for (const ConstantRun run : uses.constants) runs.emplace_back(run.first, run.count);
    return runs;
}

// Returns how many multiplications of a ps_3_0 are protected against zero times infinity.
size_t guards_in(const std::string& instructions, const PixelKey& key = {}) {
    const std::string text = translate(shader_of("ps_3_0 \n dcl_texcoord v0 \n" + instructions), key).text;
    size_t count = 0;
    for (size_t at = text.find("void main"); (at = text.find("unless_zero", at + 1)) != std::string::npos;) ++count;
    return count;
}

const std::string vs_start = "vs_2_0 \n dcl_position v0 \n";

}  // namespace

TEST_CASE("only the constants that are read and not defined are packed", "[interface]") {
    const Shader shader = shader_of(vs_start + "def c6, 1, 2, 3, 4 \n m4x4 oPos, v0, c4 \n add oD0, v0, c90");
    const Interface uses = translate(shader, VertexKey{}).uses;
    CHECK(runs_of(uses) == Runs{{4, 2}, {7, 1}, {90, 1}});
    CHECK(uses.relative_definitions.empty());
    CHECK(uses.blocks == bit_of(Block::VertexObject));
    CHECK_THAT(translate(shader, VertexKey{.batched = true}).text, Contains("objects[256]"));
}

TEST_CASE("relative addressing needs the whole register file, with the definitions in it", "[interface]") {
    const Shader shader = shader_of(vs_start + "def c6, 1, 2, 3, 4 \n mova a0.x, v0.x \n mov oPos, c[a0.x]");
    const Interface hardware = translate(shader, VertexKey{}).uses;
    CHECK(runs_of(hardware) == Runs{{0, 256}});
    REQUIRE(hardware.relative_definitions.size() == 1);
    CHECK(hardware.relative_definitions[0].index == 6);
    CHECK(hardware.relative_definitions[0].value == Vec4{1, 2, 3, 4});

    const Interface software = translate(shader, VertexKey{.software = true}).uses;
    CHECK(runs_of(software) == Runs{{0, 8192}});
    CHECK(software.blocks == bit_of(Block::LargeVertexConstants));
}

TEST_CASE("only the matrix of m4x4 stands for several constants", "[interface]") {
    const Shader shader = shader_of(vs_start + "mova a0.x, v0.x \n m4x4 oPos, c255, c[a0.x]");
    CHECK(runs_of(translate(shader, VertexKey{}).uses) == Runs{{0, 256}});
}

TEST_CASE("a software pixel shader asks only for the 224 constants that can be set", "[interface]") {
    const std::string start = "ps_3_sw \n add r0, c223, c224 \n add r0, r0, c8191 \n";
    CHECK(runs_of(translate(shader_of(start + "mov oC0, r0"), PixelKey{}).uses) == Runs{{223, 1}});
    const Shader indexing = shader_of(start + "loop aL, i0 \n add oC0, r0, c[aL] \n endloop");
    CHECK(runs_of(translate(indexing, PixelKey{}).uses) == Runs{{0, 224}});
}

TEST_CASE("an input means what its dcl says, or in Direct3D 8 what its number does", "[interface]") {
    const auto reads = [](const Shader& shader, Semantic semantic) {
        const VertexInputs inputs = translate(shader, VertexKey{}).uses.inputs;
        return std::count(inputs.begin(), inputs.end(), semantic) == 1;
    };
    const Shader declared = shader_of("vs_1_1 \n dcl_tangent2 v5 \n dcl_normal v6 \n mov oPos, v5");
    CHECK(reads(declared, {Usage::Tangent, 2}));
    CHECK_FALSE(reads(declared, {Usage::Normal, 0}));
    CHECK(reads(shader_of("vs.1.1 \n mov oPos, v5", Dialect::D3D8), {Usage::Color, 0}));
}

TEST_CASE("a pixel program's interface lists its samplers and targets", "[interface]") {
    const Interface uses = translate(shader_of("ps_2_0 \n dcl t0 \n dcl_cube s3 \n dcl_2d s4 \n texld r0, t0, s3 \n"
                                               "mov oC0, r0 \n mov oC1, r0 \n mov oDepth, r0.x"),
                                     PixelKey{})
                               .uses;
    CHECK(uses.samplers == 1 << 3);
    CHECK(uses.declared_samplers[3] == SamplerKind::Cube);
    CHECK(uses.color_outputs == 0b11);
    CHECK(uses.blocks == 0);
}

TEST_CASE("programs agree on the usual semantics without being linked", "[linkage]") {
    const Varyings written =
        translate(shader_of("vs_3_0 \n dcl_position v0 \n dcl_position o0 \n dcl_tangent o1 \n dcl_texcoord7 o2 \n"
                            "dcl_color o3 \n mov o0, v0 \n mov o1, v0 \n mov o2, v0 \n mov o3, v0"),
                  VertexKey{})
            .uses.varyings;
    const auto linkage_for = [&](const std::string& semantic) {
        return link(written,
                    translate(shader_of("ps_3_0 \n dcl_" + semantic + " v4 \n mov oC0, v4"), PixelKey{}).uses.varyings);
    };
    CHECK(linkage_for("tangent") == Linkage{});
    CHECK(linkage_for("texcoord7") == Linkage{});
    CHECK(linkage_for("color") == Linkage{});
    CHECK(linkage_for("texcoord6") != Linkage{});
}

TEST_CASE("a fixed-function program reads only what its state needs", "[interface]") {
    CHECK(translate(FixedVertexKey{.has_normal = true}).uses.blocks == bit_of(Block::VertexObject));
    CHECK(translate(FixedVertexKey{.has_normal = true}).uses.inputs == VertexInputs{Semantic{Usage::Position, 0}});

    FixedPixelKey key;
    key.stages[0].color = key.stages[0].alpha = {TextureOp::SelectArg2, {{{}, {}, {ArgumentSource::Texture}}}};
    const Interface uses = translate(key).uses;
    CHECK(uses.blocks == 0);
    CHECK(uses.samplers == 1);
    CHECK(std::count(uses.varyings.begin(), uses.varyings.end(), Semantic{}) == max_varyings - 1);
}

TEST_CASE("zero times infinity is paid for only where an operand can be infinite", "[finiteness]") {
    CHECK(guards_in("mul oC0, v0, c0") == 0);
    CHECK(guards_in("mul oC0, v0, c0", {.zero_times_anything_is_zero = true}) == 2);
    CHECK(guards_in("rcp r0.x, v0.x \n mul oC0, v0, r0.x") == 1);
    CHECK(guards_in("rcp_sat r0.x, v0.x \n mul oC0, v0, r0.x") == 0);
    CHECK(guards_in("mov r0, v0 \n rcp r0.w, v0.x \n dp3 oC0, v0, r0") == 0);
    CHECK(guards_in("rcp r0.x, v0.x \n mov r0.x, v0.y \n mul oC0, v0, r0.x") == 0);
    CHECK(guards_in("rcp r0.x, v0.x \n if b0 \n mov r0.x, v0.y \n endif \n mul oC0, v0, r0.x") == 1);

    const std::string inverse_length = "mov r1, v0 \n dp3 r1.w, r1, r1 \n rsq r1.w, r1.w \n";
    const std::string scale_and_use = "mul r1.xyz, r1, r1.w \n dp3 oC0, r1, c0";
    CHECK(guards_in(inverse_length + scale_and_use) == 1);
    CHECK(guards_in(inverse_length + "mov r1.x, c1 \n" + scale_and_use) == 2);
}

TEST_CASE("no derivative of an input is taken where neighbouring pixels may be elsewhere", "[gradients]") {
    const auto [before, after, diverges] = GENERATE(table<std::string, std::string, bool>({
        {"if_gt v0.x, c0.x", "endif", true},
        {"if p0.x \n else", "endif", true},
        {"rep i0", "breakp p0.x \n endrep", true},
        {"rep i0", "if p0.x \n break \n endif \n endrep", true},
        {"callnz l0, p0.x \n ret \n label l0", "ret", true},
        {"if p0.x \n call l0 \n endif \n ret \n label l0 \n call l1 \n ret \n label l1", "ret", true},
        {"if p0.x \n endif", "", false},
        {"if b0", "endif", false},
        {"rep i0", "if b0 \n break \n endif \n rep i0 \n breakp p0.x \n endrep \n endrep", false},
        {"callnz l0, p0.x \n callnz l1, b0 \n ret \n label l0 \n ret \n label l1", "ret", false},
    }));
    const auto [instruction, call] = GENERATE(table<std::string, std::string>(
        {{"texld oC0, v0, s0", "texture("}, {"texldb oC0, v0, s0", "texture("}, {"dsy oC0, v0", "dFdy("}}));
    const std::string source = "ps_3_0 \n dcl_texcoord v0 \n" + before + '\n' + instruction + '\n' + after;
    const std::string text = translate(shader_of(source), PixelKey{}).text;
    INFO(text);
    CHECK((text.find(call, text.find("void main")) == std::string::npos) == diverges);
}

TEST_CASE("float literals are exact", "[expressions]") {
    CHECK(float_literal(1) == "1.0");
    CHECK(float_literal(-0.1f) == "-0.1");
    CHECK(float_literal(16777216) == "16777216.0");
    CHECK(float_literal(1e-30f) == "1e-30");
    CHECK(float_literal(-std::numeric_limits<float>::infinity()) == "uintBitsToFloat(0xff800000u)");
}
