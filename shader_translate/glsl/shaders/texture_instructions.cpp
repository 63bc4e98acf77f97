#include "shader_translate/glsl/shaders/texture_instructions.h"

#include <optional>
#include <utility>

#include "shader_translate/glsl/sampling.h"

namespace reglaze::shader {
namespace {

// Returns the lookup of texld, texldp or texldb.
Lookup implicit_lookup(Operands& operands, const Instruction& instruction) {
    std::string at = operands.read(instruction.source[0]);
    if (instruction.load_mode == LoadMode::Project) at = fmt::format("({0} / {0}.w)", at);
    const bool biased = instruction.load_mode == LoadMode::Bias;
    const std::optional<Gradients::Pair> early = operands.gradients().precomputed(instruction, at);
    if (!early) return {at, biased ? Lookup::Level::Biased : Lookup::Level::Automatic};
    // Each step of bias doubles the footprint.
    const auto scaled = [&](const std::string& gradient) {
        return biased ? fmt::format("({} * exp2({}.w))", gradient, at) : gradient;
    };
    return {at, Lookup::Level::Gradients, scaled(early->dx), scaled(early->dy)};
}

Lookup lookup_of(Operands& operands, const Instruction& instruction) {
    const auto read = [&](unsigned index) { return operands.read(instruction.source[index]); };
    switch (instruction.op) {
    case Op::TexLdl: return {read(0), Lookup::Level::Explicit};
    case Op::TexLdd: return {read(0), Lookup::Level::Gradients, read(2), read(3)};
    default: return implicit_lookup(operands, instruction);
    }
}

// Translates texld and its variants, from shader model 2 on.
std::string load(Operands& operands, const Instruction& instruction) {
    const Source& sampler = instruction.source[1];
    return swizzle_of(sample(operands.program(), sampler.reg.index, lookup_of(operands, instruction)),
                      Components().through(sampler.swizzle));
}

void kill(Operands& operands, const Instruction& instruction) {
    const Destination& tested = instruction.destination;
    const Components components = operands.profile().model() == 1 ? mask_xyz : tested.mask;
    const std::string value =
        operands.profile().version < Version::V1_4
            ? swizzle_of(operands.program().varying(texture_coordinates(tested.reg.index)), components)
            : operands.read({.reg = tested.reg}, components);
    const std::string zero = broadcast("0.0", components.width);
    const std::string applicable =
        instruction.predicate ? choose(operands.read_condition(*instruction.predicate, components), value, zero)
                              : value;
    const std::string negative = compare(applicable, Comparison::Less, zero, components.width);
    operands.program().line("if ({}) {} = true;", components.width == 1 ? negative : fmt::format("any({})", negative),
                            killed_flag);
}

// Translates one texture instruction of ps_1_x. The number of its destination register selects the stage.
class Addressing {
public:
    Addressing(Operands& operands, const Instruction& instruction)
        : operands_(operands),
          program_(operands.program()),
          instruction_(instruction),
          stage_(instruction.destination.reg.index),
          has_source_(instruction.info->sources != 0) {}

    void emit() {
        switch (instruction_.op) {
        case Op::Tex: return load(has_source_ ? source(mask_all) : stage_coordinates(program_, stage_));
        case Op::TexCoord:
            return write(has_source_ ? source(mask_all)
                                     : fmt::format("vec4({}, 1.0)", saturate(coordinates(0) + ".xyz")));
        case Op::TexBem: return load(bumped_coordinates());
        case Op::TexBemL:
            return write(fmt::format("({} * {})", sample(program_, stage_, {bumped_coordinates()}),
                                     scale_luminance(program_, source(mask_z), std::to_string(stage_))));
        case Op::Bem: return operands_.write_vector(instruction_, bem(), 2);
        case Op::TexReg2AR: return load(fmt::format("vec4({}.wx, 0.0, 1.0)", source(mask_all)));
        case Op::TexReg2GB: return load(fmt::format("vec4({}.yz, 0.0, 1.0)", source(mask_all)));
        case Op::TexReg2RGB: return load(source(mask_all));
        case Op::TexDp3:
        case Op::TexM3x2Pad:
        case Op::TexM3x3Pad: return operands_.write_scalar(instruction_, row());
        case Op::TexDp3Tex: return load(fmt::format("vec4({}, 0.0, 0.0, 1.0)", row()));
        case Op::TexM3x2Tex: return load(fmt::format("vec4({}, {}, 0.0, 1.0)", padded_row(1), row()));
        case Op::TexM3x2Depth: return write_depth(padded_row(1), row());
        case Op::TexM3x3: return write(fmt::format("vec4({}, 1.0)", three_rows()));
        case Op::TexM3x3Tex: return load(fmt::format("vec4({}, 1.0)", three_rows()));
        case Op::TexM3x3Spec: return load_reflection(operands_.read(instruction_.source[1], mask_xyz));
        case Op::TexM3x3VSpec:
            return load_reflection(
                fmt::format("vec3({}.w, {}.w, {}.w)", coordinates(2), coordinates(1), coordinates(0)));
        case Op::TexDepth: return write_depth(destination(mask_x), destination(mask_y));
        default: return;
        }
    }

private:
    std::string source(Mask mask) { return operands_.read(instruction_.source[0], mask); }
    std::string destination(Mask mask) { return operands_.read({.reg = instruction_.destination.reg}, mask); }
    uint16_t earlier_stage(unsigned back) const { return static_cast<uint16_t>(stage_ - back); }
    std::string coordinates(unsigned back) { return program_.varying(texture_coordinates(earlier_stage(back))); }

    // The matrix belongs to the stage being sampled; fixed function takes it from the bump map's stage.
    std::string bumped_coordinates() {
        return displace(program_, stage_coordinates(program_, stage_), source(mask_xy), std::to_string(stage_));
    }

    std::string bem() {
        return displace(program_, source(mask_all), operands_.read(instruction_.source[1], mask_xy),
                        std::to_string(stage_)) +
               ".xy";
    }

    // The rows of a matrix product are the coordinates of consecutive stages. A pad leaves its row in its register.
    std::string row() { return fmt::format("dot({}.xyz, {})", coordinates(0), source(mask_xyz)); }
    std::string padded_row(unsigned back) {
        return operands_.read({.reg = {File::Texture, earlier_stage(back)}}, mask_x);
    }
    std::string three_rows() { return fmt::format("vec3({}, {}, {})", padded_row(2), padded_row(1), row()); }

    void write(std::string value) { operands_.write_vector(instruction_, std::move(value)); }
    void load(std::string at) { write(sample(program_, stage_, {std::move(at)})); }

    void load_reflection(std::string_view eye) {
        load(fmt::format("{}({}, {})", program_.use(Function::Reflect), three_rows(), eye));
    }

    void write_depth(std::string_view z, std::string_view w) {
        program_.line("gl_FragDepth = {}({}, {});", program_.use(Function::DepthRatio), z, w);
    }

    Operands& operands_;
    Program& program_;
    const Instruction& instruction_;
    unsigned stage_;
    bool has_source_;  // In ps_1_4, texld and texcrd have a source but share their opcodes with tex and texcoord.
};

}  // namespace

void emit_texture_instruction(Operands& operands, const Instruction& instruction) {
    if (instruction.op == Op::TexKill) return kill(operands, instruction);
    if (operands.profile().model() == 1) return Addressing(operands, instruction).emit();
    operands.write_vector(instruction, load(operands, instruction));
}

}  // namespace reglaze::shader
