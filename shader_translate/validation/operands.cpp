// Checks which instructions a profile has, and which registers each operand may name.
#include <algorithm>
#include <initializer_list>

#include "shader_translate/bytecode/limits.h"
#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {
namespace {

using enum File;

// Lists the register files that an operand may come from.
struct Role {
    uint32_t files = 0;
    std::string_view description;

    constexpr Role(std::initializer_list<File> allowed, std::string_view text) : description(text) {
        for (const File file : allowed) files |= 1u << static_cast<unsigned>(file);
    }
    constexpr bool allows(File file) const { return files >> static_cast<unsigned>(file) & 1; }
};

constexpr Role value{{Temp, Input, Const, Texture, Misc, LoopCounter}, "a register that can be read"};
constexpr Role result{{Temp, RasterOut, ColorVarying, TexCoordOut, Output, ColorOut, DepthOut},
                      "a register that it can write"};
constexpr Role temp{{Temp}, "a temporary register"}, texture{{Texture}, "a texture register"};
constexpr Role temp_or_texture{{Temp, Texture}, "a temporary or texture register"};
constexpr Role killed{{Temp, Texture, Input}, "a temporary, texture or input register"};
constexpr Role declared{{Input, Texture, Output, Sampler, Misc}, "an input, output or sampler"};
constexpr Role constant{{Const}, "a float constant"}, integer{{ConstInt}, "an integer constant"};
constexpr Role boolean{{ConstBool}, "a boolean constant"}, condition{{ConstBool, Predicate}, "b# or p0"};
constexpr Role address{{Address}, "a0"}, counter{{LoopCounter}, "aL"}, predicate{{Predicate}, "p0"};
constexpr Role sampler{{Sampler}, "a sampler"}, label{{Label}, "a label"};

const Role& destination_role(const Instruction& instruction, Profile profile) {
    switch (instruction.op) {
    case Op::Dcl: return declared;
    case Op::Def: return constant;
    case Op::DefI: return integer;
    case Op::DefB: return boolean;
    case Op::MovA: return address;
    case Op::SetP: return predicate;
    default: break;
    }
    if (profile.is_ps_1() && profile.version < Version::V1_4)
        return is_texture(instruction) ? texture : temp_or_texture;
    if (instruction.op == Op::TexKill) return killed;
    // Shader model 1 has no mova, and its hardware let any instruction load the address register.
    if (profile.model() == 1 && instruction.destination.reg.file == Address) return address;
    return profile.is_ps_1() ? temp : result;
}

const Role& source_role(const Instruction& instruction, unsigned index, Profile profile) {
    switch (instruction.op) {
    case Op::Call:
    case Op::Label: return label;
    case Op::CallNz: return index == 0 ? label : condition;
    case Op::If: return condition;
    case Op::BreakP: return predicate;
    case Op::Loop: return index == 0 ? counter : integer;
    case Op::Rep: return integer;
    case Op::TexM3x3Spec: return index == 0 ? texture : constant;
    default: break;
    }
    if (!is_texture(instruction)) return value;
    if (profile.model() >= 2) return index == 1 ? sampler : value;
    return profile.version == Version::V1_4 ? temp_or_texture : texture;
}

class OperandCheck {
public:
    OperandCheck(unsigned vertex_constants, Report& report)
        : profile_(report.profile), vertex_constants_(vertex_constants), report_(report) {}

    template <class Operand>
    bool check(const Operand& operand, const Role& role, unsigned rows = 1) {
        return report_.require(role.allows(operand.reg.file), "{} is not {}", operand.reg, role.description) &&
               check_range(operand.reg, rows, operand.relative.has_value()) &&
               (!operand.relative || check_index(operand.reg, *operand.relative));
    }

private:
    bool check_range(Register reg, unsigned rows, bool relative) {
        const unsigned count = register_count(reg.file, profile_, vertex_constants_);
        if (!report_.require(count != 0, "{} has no register {}", profile_, reg)) return false;
        if (reg.index + rows <= count) return true;

        // Reads beyond the constants give zero, and the number of working temporaries depends on the hardware.
        const bool tolerated = reg.file == Const ? relative : reg.file == Temp && !profile_.is_ps_1();
        const Register last{reg.file, static_cast<uint16_t>(count - 1)};
        const char* subject = reg.index < count ? "the matrix at " : "";
        constexpr std::string_view message = "{}{} lies beyond {}, the last that {} has";
        if (tolerated && reg.index + rows <= info_of(reg.file).size) {
            report_.expect(false, message, subject, reg, last, profile_);
            return true;
        }
        return report_.require(false, message, subject, reg, last, profile_);
    }

    bool check_index(Register reg, const RelativeAddress& relative) {
        const bool by_counter = relative.reg.file == LoopCounter;
        const bool indexable = reg.file == Const ? profile_.is_vertex() || profile_.model() >= 3
                                                 : profile_.model() >= 3 && (reg.file == Input || reg.file == Output);
        if (!report_.require(indexable, "{} cannot index {}", profile_, reg)) return false;
        report_.expect(reg.file != Const || profile_.is_vertex(), "{} cannot index {}", profile_, reg);
        report_.expect(reg.file != Output || by_counter, "only aL can index an output");
        return check_range(relative.reg, 1, false);
    }

    Profile profile_;
    unsigned vertex_constants_;
    Report& report_;
};

bool overlaps(const Instruction& instruction, unsigned index) {
    const Register written = instruction.destination.reg, read = instruction.source[index].reg;
    return written.file == read.file && written.index >= read.index &&
           written.index < read.index + rows_read(instruction.op, index);
}

// These are macros of several instructions, which would overwrite a source before reading the rest of it.
bool needs_distinct_source(Op op, unsigned index, Profile profile) {
    if (matrix_shape(op).rows != 0 || op == Op::Crs || op == Op::Nrm) return true;
    if (op == Op::Cmp) return profile.is_ps_1() && profile.version < Version::V1_4;
    return op == Op::Pow && index == 1;
}

void check_documented_roles(const Instruction& instruction, Report& report) {
    const Profile profile = report.profile;
    const Op op = instruction.op;
    const Register written = instruction.destination.reg;
    const auto& source = instruction.source;
    for (unsigned i = 0; i < instruction.info->sources; ++i) {
        report.expect(!needs_distinct_source(op, i, profile) || !overlaps(instruction, i),
                      "the destination {} may not also be source {}", written, i + 1);
        report.expect(source[i].reg.file != LoopCounter || op == Op::Loop, "aL can be read only as an index");
        report.expect(source[i].reg.file != Texture || profile.version != Version::V1_4 || is_texture(instruction),
                      "arithmetic in ps_1_4 cannot read {}", source[i].reg);
    }
    const bool samples = profile.model() >= 2 && is_texture(instruction) && op != Op::TexKill;
    const bool needs_temp = op == Op::Crs || op == Op::Nrm || op == Op::SinCos || (samples && profile.model() == 2);
    report.expect(!needs_temp || written.file == Temp, "the destination must be a temporary register");
    report.expect(written.file != Address || op == Op::Mov || op == Op::MovA, "only mov can write a0");
    report.expect((written.file != ColorOut && written.file != DepthOut) || profile.model() >= 3 || op == Op::Mov,
                  "only mov can write {} in {}", written, profile);

    if (op == Op::Sgn || (op == Op::SinCos && profile.model() == 2)) {
        const Role& role = op == Op::Sgn ? temp : constant;
        report.expect(
            role.allows(source[1].reg.file) && role.allows(source[2].reg.file) && source[1].reg != source[2].reg,
            "the last two sources must differ, and each be {}", role.description);
    }
    if (op == Op::Tex && profile.model() == 2) {
        report.expect(temp_or_texture.allows(source[0].reg.file), "the coordinates must be {}",
                      temp_or_texture.description);
    }
    if (op == Op::TexCoord && profile.version == Version::V1_4) {
        report.expect(source[0].reg.file == Texture, "the source must be a texture register");
    }
}

bool check_predicate(const Instruction& instruction, OperandCheck& operands, Report& report) {
    return report.require(instruction.has_destination() && !is_setup(instruction.op),
                          "only arithmetic and texture instructions can be predicated") &&
           operands.check(*instruction.predicate, predicate);
}

bool declares_position_input(const Instruction& instruction, Profile profile) {
    return instruction.op == Op::Dcl && profile.is_pixel() && profile.model() >= 3 &&
           instruction.destination.reg.file == Input && instruction.semantic == vertex_position;
}

}  // namespace

bool check_operands(const Instruction& instruction, unsigned vertex_constants, Report& report) {
    const Profile profile = report.profile;
    if (!report.require(instruction.info->exists_in(profile), "{} does not have this instruction", profile)) {
        return false;
    }
    OperandCheck operands(vertex_constants, report);
    bool valid = !instruction.predicate || check_predicate(instruction, operands, report);
    if (instruction.has_destination()) {
        const Destination& destination = instruction.destination;
        valid &= operands.check(destination, destination_role(instruction, profile)) &&
                 report.require(destination.mask != 0, "the write mask is empty") &&
                 report.require(!destination.relative || (destination.reg.file == Output && instruction.op != Op::Dcl),
                                "its destination cannot be indexed") &&
                 report.require(instruction.op != Op::TexDepth || destination.reg.index == 5, "it works only on r5") &&
                 report.require(!declares_position_input(instruction, profile), "a pixel shader's position is vPos");
    }
    for (unsigned i = 0; i < instruction.info->sources; ++i) {
        valid &=
            operands.check(instruction.source[i], source_role(instruction, i, profile), rows_read(instruction.op, i));
    }
    if (valid && report.is_strict()) check_documented_roles(instruction, report);
    return valid;
}

}  // namespace reglaze::shader::rules
