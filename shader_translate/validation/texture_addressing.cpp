// Checks the order that the hardware of ps_1_x imposes: texture stages, matrix sequences, phases and co-issue.
#include <algorithm>
#include <array>

#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {
namespace {

// Describes the sequence of pad instructions that a matrix instruction completes or belongs to.
struct Sequence {
    Op pad = Op::Nop;
    unsigned pads = 0;
    std::string_view description;
};

Sequence sequence_of(Op op) {
    switch (op) {
    case Op::TexM3x2Pad:
    case Op::TexM3x2Tex:
    case Op::TexM3x2Depth: return {Op::TexM3x2Pad, 1, "one texm3x2pad"};
    case Op::TexM3x3Pad:
    case Op::TexM3x3:
    case Op::TexM3x3Tex:
    case Op::TexM3x3Spec:
    case Op::TexM3x3VSpec: return {Op::TexM3x3Pad, 2, "two texm3x3pad"};
    default: return {};
    }
}

void check_matrix_sequences(const Shader& shader, Report& report) {
    const Instruction* pad = nullptr;  // This is the last pad of an unfinished sequence.
    unsigned pads = 0;
    const auto abandon = [&] {
        if (!pad) return;
        report.at(*pad);
        report.expect(false, "the rest of its matrix multiplication must follow at once");
    };
    for (const Instruction& instruction : shader.instructions) {
        const Sequence sequence = sequence_of(instruction.op);
        const bool is_pad = sequence.pads != 0 && instruction.op == sequence.pad;
        if (!pad || pad->op != sequence.pad || (is_pad && pads == sequence.pads)) {
            if (sequence.pads == 0 || is_pad) abandon();
            pad = nullptr;
            pads = 0;
        }
        report.at(instruction);
        if (!is_pad) report.require(pads == sequence.pads, "it must follow {}", sequence.description);
        if (pad) {
            report.require(instruction.destination.reg.index == pad->destination.reg.index + 1,
                           "the rows of a matrix must be on consecutive stages, and the last was {}",
                           pad->destination.reg);
            report.expect(instruction.source[0].reg == pad->source[0].reg, "every row must have the source {}",
                          pad->source[0].reg);
        }
        pad = is_pad ? &instruction : nullptr;
        pads = is_pad ? pads + 1 : 0;
    }
    abandon();
}

void check_stages(const Shader& shader, Report& report) {
    std::array<bool, 8> read_by_bump{};
    int last_stage = -1;
    for (const Instruction& instruction : shader.instructions) {
        report.at(instruction);
        const bool is_bump = instruction.op == Op::TexBem || instruction.op == Op::TexBemL;
        for (const Source& source : instruction.sources()) {
            report.expect(is_bump || source.reg.file != File::Texture || !read_by_bump[source.reg.index],
                          "{} was read by texbem or texbeml, so only those may read it again", source.reg);
        }
        const Register written = instruction.destination.reg;
        if (written.file != File::Texture) continue;
        read_by_bump[written.index] = false;
        if (!is_texture(instruction)) continue;
        report.expect(written.index > last_stage, "each stage is addressed once, in rising order");
        last_stage = written.index;
        if (instruction.info->sources == 0) continue;
        const Register read = instruction.source[0].reg;
        report.require(read.index < written.index, "its stage must be above that of its source {}", read);
        read_by_bump[read.index] |= is_bump;
    }
}

void check_phases(const Shader& shader, Report& report) {
    const auto& all = shader.instructions;
    const auto marker = std::find_if(all.begin(), all.end(), [](const Instruction& i) { return i.op == Op::Phase; });
    unsigned bems = 0, divisions_by_z = 0;
    for (auto instruction = all.begin(); instruction != all.end(); ++instruction) {
        report.at(*instruction);
        const Op op = instruction->op;
        const bool before_marker = marker != all.end() && instruction < marker;
        const bool after_marker = instruction > marker;
        report.expect(op != Op::Phase || instruction == marker, "a shader has at most one");
        report.expect(op != Op::Bem || (before_marker && ++bems == 1), "it may appear once, before phase");
        const bool reads_result =
            is_texture(*instruction) &&
            (instruction->info->sources == 0 ? instruction->destination.reg : instruction->source[0].reg).file ==
                File::Temp;
        report.expect(!reads_result || after_marker, "it can read a temporary register only after phase");
        for (const Source& source : instruction->sources()) {
            report.expect(source.reg.file != File::Input || !before_marker, "{} cannot be read before phase",
                          source.reg);
            report.expect(source.modifier != SourceModifier::DivideByZ || ++divisions_by_z <= 2,
                          "_dz may appear only twice");
        }
    }
}

// One instruction runs in the colour pipeline and the other in the alpha pipeline.
void check_pair(const Instruction* first, const Instruction& second, Report& report) {
    const auto can_pair = [](const Instruction* instruction) {
        return instruction && instruction->has_destination() && !is_texture(*instruction) &&
               !is_setup(instruction->op) && instruction->op != Op::Dp4 && instruction->op != Op::Bem;
    };
    if (!report.expect(can_pair(first) && can_pair(&second) && !first->coissue,
                       "co-issue pairs two arithmetic instructions other than dp4 and bem")) {
        return;
    }
    const Mask a = first->destination.mask, b = second.destination.mask;
    report.expect((a == mask_w || b == mask_w) && (a & b) == 0,
                  "of a co-issued pair, one must write only alpha and the other only colour");
}

void check_order(const Shader& shader, Report& report) {
    const Instruction* previous = nullptr;
    bool computed = false;
    for (const Instruction& instruction : shader.instructions) {
        report.at(instruction);
        if (instruction.coissue) check_pair(previous, instruction, report);
        if (is_texture(instruction)) {
            report.expect(!computed, "texture instructions must come before arithmetic");
        } else if (instruction.op != Op::Nop && !is_setup(instruction.op)) {
            computed = instruction.op != Op::Phase;
        }
        previous = &instruction;
    }
}

}  // namespace

void check_texture_addressing(const Shader& shader, Report& report) {
    if (shader.profile.version == Version::V1_4) {
        check_phases(shader, report);
    } else {
        check_matrix_sequences(shader, report);
        check_stages(shader, report);
    }
    check_order(shader, report);
}

}  // namespace reglaze::shader::rules
