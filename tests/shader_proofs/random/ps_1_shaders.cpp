// Generates pixel shaders up to ps_1_4. These have so many rules that each addition is checked by the validator.
#include <fmt/core.h>

#include <stdexcept>

#include "shader_translate/assembly/assembler.h"
#include "shader_translate/assembly/disassembler.h"
#include "shader_translate/validation/validator.h"
#include "tests/shader_proofs/random/shaders.h"

namespace reglaze::proof {
namespace {

using namespace shader;

constexpr Register r0{File::Temp, 0};

bool is_texture(const OpcodeInfo& row) { return row.name.starts_with("tex"); }
bool is_arithmetic(const OpcodeInfo& row) { return !is_texture(row) && row.op != Op::Def && row.op != Op::Phase; }

Register texture_register(unsigned stage) { return {File::Texture, static_cast<uint16_t>(stage)}; }
Register temp_register(unsigned index) { return {File::Temp, static_cast<uint16_t>(index)}; }

class Ps1Writer {
public:
    Ps1Writer(Dice& dice, const Request& request, Uniforms& uniforms)
        : dice_(dice),
          profile_(request.profile),
          uniforms_(uniforms),
          maker_(dice, request.profile, request.favoured) {}

    std::string write() {
        text_ = name_of(profile_) + '\n';
        for (const uint16_t index : {0, 3, 7}) {
            maker_.readable.push_back({File::Const, index});
            if (dice_.percent(40)) try_add(random_definition(dice_, index));
        }
        for (uint16_t i = 0; i < 2; ++i) maker_.readable.push_back({File::Input, i});
        maker_.writable = {r0, r0, temp_register(1)};
        profile_.version == Version::V1_4 ? write_phases() : write_stages();
        return text_;
    }

private:
    // Adds the lines if the shader so far is still valid with them.
    bool try_add(const std::string& lines) {
        const Assembled result = assemble(text_ + lines + (before_phase_ ? "\nphase" : ""));
        if (result.error) throw std::logic_error(to_string(*result.error));
        const std::vector<Diagnostic> faults = validate(result.shader, Strictness::Tool);
        const bool valid = faults.empty() || faults[0].offset + 1 == result.shader.tokens.size();
        if (valid) text_ += lines + '\n';
        return valid;
    }

    const OpcodeInfo& choose_row(bool (*wanted)(const OpcodeInfo&)) {
        while (true) {
            if (const OpcodeInfo& row = maker_.choose_row(); wanted(row)) return row;
        }
    }

    void bind(unsigned stage, std::initializer_list<Shape> shapes) {
        uniforms_.textures[stage] = {dice_.among(shapes), stage};
    }

    void loaded(Register reg) {
        maker_.readable.push_back(reg);
        maker_.writable.push_back(reg);
        maker_.latest = reg;
    }

    // Adds the instruction with the pads that it needs. Returns the stage after it, or `stage` if it does not fit
    // there.
    unsigned address_stage(const OpcodeInfo& row, unsigned stage) {
        const unsigned pads = row.name.starts_with("texm3x3") ? 2 : row.name.starts_with("texm3x2") ? 1 : 0;
        const unsigned last = stage + pads;
        if (last > 3 || row.name.ends_with("pad") || (row.sources != 0 && stage == 0)) return stage;

        const Register source = texture_register(stage == 0 ? 0 : dice_.below(stage));
        std::string lines;
        for (unsigned pad = stage; pad < last; ++pad) {
            lines += maker_.text(pads == 2 ? Op::TexM3x3Pad : Op::TexM3x2Pad, {texture_register(pad), source}) + '\n';
        }
        if (!try_add(lines + maker_.text(row.op, {texture_register(last), source, Register{File::Const, 3}})))
            return stage;
        if (row.op != Op::TexKill && row.op != Op::TexM3x2Depth) loaded(texture_register(last));
        if (pads == 2 || (row.op == Op::Tex && dice_.percent(40)) || row.op == Op::TexReg2RGB) {
            bind(last, {Shape::Cube, Shape::Volume});
        } else {
            bind(last, {Shape::Texture2D});
        }
        return last + 1;
    }

    void write_stages() {
        unsigned stage = address_stage(*find_opcode(dice_.among({Op::Tex, Op::Tex, Op::TexCoord}), profile_), 0);
        for (int tries = dice_.between(1, 4); tries > 0; --tries) stage = address_stage(choose_row(is_texture), stage);
        const Register addressed = maker_.latest.value_or(Register{File::Input, 0});
        try_add(fmt::format("mov r0, {}", name_of(dice_.among(maker_.readable))));
        maker_.readable.insert(maker_.readable.end(), {r0, temp_register(1)});
        write_arithmetic(dice_.between(1, 5));
        try_add(fmt::format("add_d2 r0, r0, {}", name_of(addressed)));
    }

    void load(unsigned index, bool dependent) {
        const std::string coordinates = name_of(texture_register(dice_.below(6)));
        const std::string direct = coordinates + dice_.among({"", ".xyz", ".xyw", "_dw.xyw"});
        const std::string source = dependent ? fmt::format("r{}{}", dice_.below(6), dice_.among({"", "_dz"})) : direct;
        const bool divided = source.find('_') != std::string::npos;
        if (!dependent && dice_.percent(40)) {
            if (try_add(fmt::format("texcrd r{}.{}, {}", index, divided ? "rg" : "rgb", source)))
                loaded(temp_register(index));
        } else if (try_add(fmt::format("texld r{}, {}", index, source))) {
            loaded(temp_register(index));
            divided ? bind(index, {Shape::Texture2D}) : bind(index, {Shape::Texture2D, Shape::Cube, Shape::Volume});
        }
    }

    void write_phases() {
        if (dice_.percent(75)) {
            before_phase_ = true;
            for (unsigned index = 0; index < 6; ++index) load(index, false);
            write_arithmetic(dice_.between(1, 4));
            before_phase_ = false;
            try_add("phase");
        }
        const Op special = choose_row(is_texture).op;
        if (special == Op::TexKill) try_add(fmt::format("texkill {}{}", dice_.among({'r', 't'}), dice_.below(6)));
        if (special == Op::TexDepth) try_add("texdepth r5");
        for (unsigned index = 0; index < 5; ++index) {
            if (dice_.percent(40)) load(index, dice_.percent(60));
        }
        const Register addressed = maker_.latest.value_or(Register{File::Input, 0});
        if (!try_add("mul r0.a, r0.b, v0.a")) try_add("mov r0, v1");
        write_arithmetic(dice_.between(1, 5));
        try_add(fmt::format("add_d2 r0.rgb, r0, {}", name_of(addressed)));
    }

    std::string propose_pair() {
        Instruction first = maker_.make(choose_row(is_arithmetic)), second = maker_.make(choose_row(is_arithmetic));
        const bool color_first = dice_.percent(60);
        (color_first ? first : second).destination.mask = mask_xyz;
        (color_first ? second : first).destination.mask = mask_w;
        second.coissue = true;
        if (!first.has_destination() || !second.has_destination()) return "nop";
        return disassemble(first, profile_) + '\n' + disassemble(second, profile_);
    }

    void write_arithmetic(int count) {
        for (int tries = 4 * count; count > 0 && tries > 0; --tries) {
            const std::optional<Register> latest = maker_.latest;
            const bool added = try_add(
                dice_.percent(30) ? propose_pair() : disassemble(maker_.make(choose_row(is_arithmetic)), profile_));
            if (!added) maker_.latest = latest;
            count -= added;
        }
    }

    Dice& dice_;
    Profile profile_;
    Uniforms& uniforms_;
    InstructionMaker maker_;
    std::string text_;
    bool before_phase_ = false;
};

}  // namespace

std::string random_ps_1_shader(Dice& dice, const Request& request, Uniforms& uniforms) {
    return Ps1Writer(dice, request, uniforms).write();
}

}  // namespace reglaze::proof
