// Generates vertex shaders, and pixel shaders from ps_2_0 on.
#include "tests/shader_proofs/random/shaders.h"

#include <fmt/core.h>

#include <utility>

#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/assembly/spelling.h"
#include "shader_translate/bytecode/limits.h"

namespace reglaze::proof {
namespace {

using namespace shader;

constexpr uint16_t temps = 6, zero_constant = 29;
constexpr unsigned deepest_block = 3;
constexpr Register a0{File::Address, 0}, p0{File::Predicate, 0}, loop_counter{File::LoopCounter, 0};

class ShaderWriter {
public:
    ShaderWriter(Dice& dice, const Request& request, Uniforms& uniforms)
        : dice_(dice),
          profile_(request.profile),
          links_(request.links),
          uniforms_(uniforms),
          maker_(dice, request.profile, request.favoured) {}

    std::string write() {
        line(name_of(profile_));
        define_constants();
        declare_samplers();
        profile_.is_vertex() ? declare_vertex_registers() : declare_pixel_registers();
        initialise();
        block(dice_.between(6, 14));
        profile_.is_vertex() ? write_varyings() : write_colors();
        if (!subroutines_.empty()) line("ret");
        for (const std::string& subroutine : subroutines_) text_ += subroutine;
        return text_;
    }

private:
    void line(const std::string& text) { text_ += text + '\n'; }
    template <class... Arguments>
    void line(fmt::format_string<const Arguments&...> format, const Arguments&... arguments) {
        line(fmt::format(format, arguments...));
    }

    bool has(Op op) const { return find_opcode(op, profile_)->exists_in(profile_); }

    void define_constants() {
        const uint16_t last = profile_.is_vertex() ? 251 : profile_.model() == 3 ? 219 : 24;
        for (const uint16_t index : {uint16_t{0}, uint16_t{1}, uint16_t{2}, uint16_t{5}, last}) {
            maker_.readable.push_back({File::Const, index});
            if (dice_.percent(30)) line(random_definition(dice_, index));
        }
        line("def c{}, 0, 0, 0, 0", zero_constant);
        if (profile_.model() == 2) {
            line("def c{}, -1.5500992e-6, -2.1701389e-5, 0.0026041667, 0.00026041668", first_sincos_constant);
            line("def c{}, -0.020833334, -0.125, 1, 0.5", first_sincos_constant + 1);
        }
        if (!has(Op::DefI)) return;
        const std::array<int, 4> control = random_loop_control(dice_);
        line("defi i1, {}, {}, {}, 0", control[0], control[1], control[2]);
        line("defb b1, {}", dice_.percent(50));
    }

    void declare_samplers() {
        if (!has(Op::Tex) && !has(Op::TexLdl)) return;
        for (const uint16_t index : {0, 2, profile_.is_vertex() ? 3 : 15}) {
            const auto shape = static_cast<Shape>(dice_.below(4));
            line("dcl_{} s{}", shape == Shape::Cube ? "cube" : shape == Shape::Volume ? "volume" : "2d", index);
            if (dice_.percent(97)) uniforms_.textures[index] = {shape, index + (profile_.is_vertex() ? 16u : 0)};
            samplers_.push_back({File::Sampler, index});
        }
    }

    void declare_links(File file, std::vector<Register>& registers) {
        for (size_t i = 0; i < links_.size(); ++i) registers.push_back({file, static_cast<uint16_t>(i)});
        // The two shaders agree on semantics, not on register numbers.
        dice_.shuffle(registers);
        for (size_t i = 0; i < links_.size(); ++i) {
            const Link& link = links_[i];
            line("dcl_{} {}{}", link.usage, name_of(registers[i]), link.second_usage.empty() ? "" : ".xy");
            if (!link.second_usage.empty()) line("dcl_{} {}.zw", link.second_usage, name_of(registers[i]));
        }
    }

    void declare_vertex_registers() {
        for (const Semantic semantic : vertex_elements) {
            const Register reg = inputs_.emplace_back(Register{File::Input, static_cast<uint16_t>(inputs_.size())});
            line("dcl_{}{} {}", spelling::usages[static_cast<size_t>(semantic.usage)], semantic.index, name_of(reg));
        }
        line("dcl_position v15\ndcl_texcoord7 v9");
        if (profile_.model() == 3) {
            declare_links(File::Output, outputs_);
            line("dcl_position o11\ndcl_texcoord7 o8\nmov o11, v15\nmov o8, v9");
            return;
        }
        line("mov oPos, v15\nmov oT7, v9");
        for (uint16_t i = 0; i < temps; ++i) outputs_.push_back({File::TexCoordOut, i});
        for (uint16_t i = 0; i < 2; ++i) outputs_.push_back({File::ColorVarying, i});
    }

    void declare_pixel_registers() {
        if (profile_.model() == 3) {
            declare_links(File::Input, inputs_);
            ramp_ = {File::Input, 9};
            line("dcl_texcoord7 v9\ndcl vPos.xy\ndcl vFace");
            return;
        }
        for (uint16_t i = 0; i < temps; ++i) inputs_.push_back({File::Texture, i});
        for (uint16_t i = 0; i < 2; ++i) inputs_.push_back({File::Input, i});
        dice_.shuffle(inputs_);
        ramp_ = {File::Texture, 7};
        for (const Register reg : inputs_) line("dcl{} {}", dice_.among({"", "", "_pp"}), name_of(reg));
        line("dcl t7");
    }

    void initialise() {
        maker_.readable.insert(maker_.readable.end(), inputs_.begin(), inputs_.end());
        for (uint16_t i = 0; i < temps; ++i) line("mov r{}, {}", i, name_of(dice_.among(maker_.readable)));
        for (uint16_t i = 0; i < temps; ++i) {
            maker_.readable.push_back({File::Temp, i});
            maker_.writable.push_back({File::Temp, i});
        }
        if (profile_.is_vertex()) {
            line("{}, {}", has(Op::MovA) ? "mova a0" : "mov a0.x", dice_.among({"v0.x", "-v1.y", "v3.w"}));
            for (uint8_t i = 0, components = has(Op::MovA) ? 4 : 1; i < components; ++i)
                maker_.addresses.push_back({a0, i});
        }
        if (has(Op::SetP)) {
            line("setp_gt p0, r0, r1.yzwx");
            maker_.has_predicate = true;
        }
        if (profile_.is_pixel() && profile_.model() == 3) {
            line("setp_gt p0.w, vFace, c{}.x", zero_constant);
            if (dice_.percent(30)) line("mad r{}.xy, vPos, c1, r0", dice_.below(temps));
        }
    }

    void block(int statements) {
        ++depth_;
        for (; statements > 0; --statements) statement(maker_.choose_row());
        --depth_;
    }

    void short_block() { block(dice_.between(1, 2)); }

    void statement(const OpcodeInfo& row) {
        switch (row.op) {
        case Op::Dcl:
        case Op::Def:
        case Op::DefB:
        case Op::DefI: return;
        case Op::If:
        case Op::IfC:
        case Op::Else:
        case Op::EndIf: return branch(row.op == Op::IfC);
        case Op::Loop:
        case Op::EndLoop: return repeat(true, nullptr);
        case Op::Rep:
        case Op::EndRep: return repeat(false, nullptr);
        case Op::Break:
        case Op::BreakC:
        case Op::BreakP: return repeat(has(Op::Loop) && dice_.percent(50), &row);
        case Op::Call:
        case Op::CallNz:
        case Op::Label:
        case Op::Ret: return call(row.op == Op::CallNz);
        case Op::MovA: return line(maker_.text(row.op, {a0}));
        case Op::SetP: return line(maker_.text(row.op, {p0}));
        case Op::Dsx:
        case Op::Dsy: return line(maker_.text(row.op, {.first_source = ramp_}));
        case Op::Tex:
        case Op::TexLdd:
        case Op::TexLdl: return sample(row.op);
        case Op::TexKill: return line(maker_.text(row.op));
        default: return line(disassemble(maker_.make(row), profile_));
        }
    }

    void sample(Op op) {
        const Register sampler = dice_.among(samplers_);
        const std::optional<NoiseTexture>& texture = uniforms_.textures[sampler.index];
        // The interpreter knows the gradients only of inputs, and only they have any inside a branch.
        const bool needs_ramp = op == Op::Tex && (depth_ > 1 || (texture && texture->shape == Shape::Mipmapped));
        line(maker_.text(op, {.first_source = needs_ramp ? ramp_ : std::nullopt, .second_source = sampler}));
    }

    std::string predicate() { return fmt::format("{}p0.{}", dice_.among({"", "!"}), "xyzw"[dice_.below(4)]); }
    std::string condition() {
        return maker_.has_predicate && dice_.percent(50) ? predicate() : fmt::format("b{}", dice_.among({0, 1, 1, 15}));
    }

    void branch(bool compares) {
        if (depth_ > deepest_block) return;
        line(compares ? maker_.text(Op::IfC) : "if " + condition());
        short_block();
        if (dice_.percent(60)) {
            line("else");
            short_block();
        }
        line("endif");
    }

    void repeat(bool counts, const OpcodeInfo* exit) {
        if (depth_ > deepest_block || loops_ == limits_of(profile_).nesting) return;
        const std::vector<RelativeAddress> outer = maker_.addresses;
        line("{}i{}", counts ? "loop aL, " : "rep ", dice_.among({0, 1, 1, 15}));
        if (counts) maker_.addresses.assign(1, {loop_counter});
        ++loops_;
        short_block();
        // Most instructions give the same result however often they run.
        line("mad r{0}, r{0}, {1}, r{2}", dice_.below(temps), counts ? indexed_value() : "c2", dice_.below(temps));
        if (exit) {
            line(exit->op == Op::BreakP ? "breakp " + predicate() : maker_.text(exit->op));
            short_block();
        }
        --loops_;
        maker_.addresses = outer;
        line(counts ? "endloop" : "endrep");
    }

    const char* indexed_value() {
        return profile_.is_pixel() || (profile_.model() == 3 && dice_.percent(50)) ? "v0[aL]" : "c1[aL]";
    }

    void call(bool conditional) {
        if (depth_ > deepest_block || calls_ == limits_of(profile_).nesting) return;
        const size_t label = subroutines_.size();
        subroutines_.emplace_back();
        line(conditional ? fmt::format("callnz l{}, {}", label, dice_.percent(25) ? "!b0" : condition())
                         : fmt::format("call l{}", label));
        std::string caller = std::exchange(text_, fmt::format("label l{}\n", label));
        ++calls_;
        short_block();
        --calls_;
        line("ret");
        subroutines_[label] = std::exchange(text_, std::move(caller));
    }

    void write_varyings() {
        for (size_t i = 0; i < outputs_.size(); ++i) line("mov {}, r{}", name_of(outputs_[i]), i % temps);
        line(maker_.text(dice_.among({Op::Mad, Op::Dp3, Op::Max, Op::M4x3}), {dice_.among(outputs_)}));
        if (profile_.model() == 3 && dice_.percent(25)) line("loop aL, i1\nadd o1[aL].yz, r0, c0[aL]\nendloop");
    }

    void write_colors() {
        // Adding the inputs shows the vertex shader's results even if this shader has ignored them.
        line("add r0, r0, r4\nadd r1, r1, r5");
        for (unsigned i = 0, targets = dice_.among({1, 2, 4, 4, 4, 4}); i < targets; ++i) {
            line("add r{0}, r{0}, {1}\nmov oC{0}, r{0}", i, name_of(inputs_[i]));
        }
        if (dice_.percent(15)) line("mov oDepth, r{}.{}", dice_.below(temps), "xyzw"[dice_.below(4)]);
    }

    Dice& dice_;
    Profile profile_;
    const std::vector<Link>& links_;
    Uniforms& uniforms_;
    InstructionMaker maker_;
    std::string text_;
    std::vector<std::string> subroutines_;
    std::vector<Register> inputs_, outputs_, samplers_;
    std::optional<Register> ramp_;
    unsigned depth_ = 0, loops_ = 0, calls_ = 0;
};

}  // namespace

std::vector<Link> random_links(Dice& dice) {
    std::vector<std::string> usages{"texcoord0", "texcoord3", "texcoord12", "color0",       "color1",   "color5",
                                    "normal",    "tangent1",  "binormal",   "blendweight2", "position1"};
    dice.shuffle(usages);
    std::vector<Link> links(temps);
    for (size_t i = 0; i < temps; ++i) links[i].usage = usages[i];
    if (dice.percent(50)) links[0].second_usage = usages[temps];
    return links;
}

float random_number(Dice& dice) {
    if (dice.percent(15)) return dice.among({0.0f, 0.0f, 0.5f, 1.0f});
    return dice.percent(85) ? static_cast<float>(dice.between(-14, 30)) / 16
                            : static_cast<float>(dice.between(-1500, 2500)) / 1000;
}

Float4 random_vector(Dice& dice) {
    return {random_number(dice), random_number(dice), random_number(dice), random_number(dice)};
}

std::array<int, 4> random_loop_control(Dice& dice) {
    const int count = dice.among({0, 1, 2, 2, 3, 3}), step = dice.between(-1, 1);
    return {count, dice.between(0, 1) + (step < 0 ? 2 : 0), step, 0};
}

std::string random_definition(Dice& dice, unsigned constant) {
    const Float4 value = random_vector(dice);
    return fmt::format("def c{}, {}, {}, {}, {}", constant, value[0], value[1], value[2], value[3]);
}

std::string random_shader(Dice& dice, const Request& request, Uniforms& uniforms) {
    return ShaderWriter(dice, request, uniforms).write();
}

}  // namespace reglaze::proof
