// Checks what must be declared or written before it is read, and what must have been written at the end.
#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {
namespace {

// Returns the components of source `index` that the instruction needs, before its swizzle.
Mask lanes_read(const Shader& shader, const Instruction& instruction, unsigned index) {
    const Op op = instruction.op;
    const Mask written = instruction.destination.mask;
    if (const unsigned columns = matrix_shape(op).columns; columns != 0) return (1 << columns) - 1;
    switch (op) {
    case Op::Dp3: return mask_xyz;
    case Op::Nrm: return mask_xyz | written;
    case Op::Dp4: return mask_all;
    case Op::Dp2Add: return index == 2 ? mask_x : mask_xy;
    case Op::Crs: return written == mask_x || written == mask_y || written == mask_z ? mask_xyz ^ written : mask_xyz;
    case Op::Lit: return written & mask_z ? mask_xy | mask_w : written & mask_y ? mask_x : 0;
    case Op::Dst: return written & (mask_y | (index == 0 ? mask_z : mask_w));
    case Op::Sgn: return index == 0 ? written : 0;
    case Op::Rcp:
    case Op::Rsq:
    case Op::Exp:
    case Op::ExpP:
    case Op::Log:
    case Op::LogP: return mask_w;
    default: break;
    }
    if (!is_texture(instruction)) return written;
    if (shader.profile.model() == 1) return mask_xyz;
    const bool needs_w = index == 0 && (op == Op::TexLdl || instruction.load_mode != LoadMode::Plain);
    return mask_xy | (needs_w ? mask_w : 0);
}

class DataFlowCheck {
public:
    DataFlowCheck(const Shader& shader, Report& report) : shader_(shader), profile_(shader.profile), report_(report) {}

    void step(const Instruction& instruction) {
        report_.at(instruction);
        const Op op = instruction.op;
        if (is_setup(op)) {
            // Direct3D 8's assembler takes def anywhere in a vertex shader.
            report_.expect(!executing_ || (op == Op::Def && profile_.is_vertex() && profile_.model() == 1),
                           "it must come before the first instruction that executes");
            if (op == Op::Dcl) declare(instruction);
            return;
        }
        executing_ = true;
        // A subroutine's place in the text says nothing about what has been written when it runs.
        ordered_ &= op != Op::Call && op != Op::CallNz;
        if (op == Op::Phase) {
            for (auto& entry : written_) entry.second &= mask_xyz;
        }
        read_operands(instruction);
        if (instruction.has_destination() && op != Op::TexKill) write(instruction);
    }

    void finish() {
        report_.at(end_offset(shader_));
        if (profile_.is_ps_1()) {
            report_.expect(written({File::Temp, 0}) == mask_all, "all of r0 must be written, since it is the result");
        } else if (profile_.is_pixel()) {
            report_.expect(written({File::ColorOut, 0}) != 0, "oC0 must be written");
        } else if (profile_.model() < 3) {
            report_.expect(written(position_out) == mask_all, "all of oPos must be written");
        } else {
            report_.expect(semantics_.contains({File::Output, Usage::Position, 0}),
                           "no output is declared as position");
        }
    }

private:
    using Key = std::pair<File, unsigned>;

    Mask& written(Register reg) { return written_[{reg.file, reg.index}]; }
    Mask& declared(Register reg) { return declared_[{reg.file, reg.index}]; }

    bool needs_declaration(File file) const {
        if (file == File::Input) return profile_.is_vertex() ? shader_.dialect == Dialect::D3D9 : profile_.model() >= 2;
        return file == File::Sampler || file == File::Misc || file == File::Output ||
               (file == File::Texture && profile_.model() >= 2);
    }

    void declare(const Instruction& instruction) {
        const Register reg = instruction.destination.reg;
        const Mask mask = instruction.destination.mask;
        const Semantic semantic = instruction.semantic;
        report_.expect((declared(reg) & mask) == 0, "{} is declared twice", reg);
        declared(reg) |= mask;
        report_.expect(reg.file != File::Sampler || instruction.texture_type != TextureType::Unknown,
                       "a sampler needs _2d, _cube or _volume");
        report_.expect(reg != pixel_position || mask <= mask_xy, "vPos has only .x and .y");
        report_.expect(
            !has_semantics(reg.file, profile_) || semantics_.insert({reg.file, semantic.usage, semantic.index}).second,
            "another register already has this usage and index");
    }

    void read(Register reg, Mask components) {
        if (needs_declaration(reg.file)) {
            report_.expect(declared(reg) != 0, "{} is read but not declared", reg);
            return;
        }
        const bool variable = reg.file == File::Temp || reg.file == File::Address || reg.file == File::Predicate ||
                              (reg.file == File::Texture && profile_.version < Version::V1_4);
        if (!variable || !ordered_) return;
        const Mask missing = components & ~written(reg);
        std::string letters;
        for (unsigned i = 0; i < 4; ++i) letters.append(missing >> i & 1, "xyzw"[i]);
        report_.expect(missing == 0, "{}.{} is read before it is written", reg, letters);
    }

    void read_operands(const Instruction& instruction) {
        const Destination& destination = instruction.destination;
        for (unsigned i = 0; i < instruction.info->sources; ++i) {
            const Source& source = instruction.source[i];
            if (source.relative) read(source.relative->reg, 1 << source.relative->component);
            const Mask components = source.swizzle.sources_of(lanes_read(shader_, instruction, i));
            for (unsigned row = 0; row < rows_read(instruction.op, i); ++row) {
                read({source.reg.file, static_cast<uint16_t>(source.reg.index + row)}, components);
            }
        }
        if (const auto& predicate = instruction.predicate) {
            read(predicate->reg, predicate->swizzle.sources_of(destination.mask));
        }
        if (instruction.op == Op::TexDepth) read(destination.reg, mask_xy);
        if (instruction.op == Op::TexKill && profile_.version >= Version::V1_4) {
            read(destination.reg, profile_.model() == 1 ? mask_xyz : destination.mask);
        }
    }

    void write(const Instruction& instruction) {
        const Op op = instruction.op;
        const Destination& destination = instruction.destination;
        const Register reg = destination.reg;
        report_.expect(reg.file != File::Output || destination.relative || declared(reg) != 0,
                       "{} is written but not declared", reg);
        const bool is_pixel_result = reg.file == File::ColorOut || reg.file == File::DepthOut;
        report_.expect(!is_pixel_result || profile_.version != Version::V2_0 || written(reg) == 0,
                       "{} may be written only once in {}", reg, profile_);
        const bool leaves_nothing =
            op == Op::TexM3x2Pad || op == Op::TexM3x3Pad || op == Op::TexM3x2Depth || op == Op::TexDepth;
        written(reg) = leaves_nothing ? 0 : written(reg) | destination.mask;
    }

    const Shader& shader_;
    Profile profile_;
    Report& report_;
    std::map<Key, Mask> written_, declared_;
    std::set<std::tuple<File, Usage, unsigned>> semantics_;
    bool executing_ = false, ordered_ = true;
};

// A read whose coordinates were computed is one order above the reads that they came from; ps_2_0 has three orders.
void check_dependent_reads(const Shader& shader, Report& report) {
    constexpr unsigned highest_order = 3;
    std::array<std::array<unsigned, 4>, 32> orders{};
    for (const Instruction& instruction : shader.instructions) {
        unsigned order = 0;
        for (unsigned i = 0; i < instruction.info->sources; ++i) {
            const Source& source = instruction.source[i];
            if (source.reg.file != File::Temp) continue;
            const Mask components = source.swizzle.sources_of(lanes_read(shader, instruction, i));
            for (unsigned c = 0; c < 4; ++c) {
                if (components >> c & 1) order = std::max(order, orders[source.reg.index][c]);
            }
        }
        if (instruction.op == Op::Tex && instruction.source[0].reg.file == File::Temp) {
            report.at(instruction);
            report.expect(++order <= highest_order, "ps_2_0 chains at most {} dependent reads", highest_order);
        }
        const Destination& destination = instruction.destination;
        if (!instruction.has_destination() || instruction.op == Op::TexKill || destination.reg.file != File::Temp)
            continue;
        for (unsigned c = 0; c < 4; ++c) {
            if (destination.mask >> c & 1) orders[destination.reg.index][c] = order;
        }
    }
}

}  // namespace

void check_data_flow(const Shader& shader, Report& report) {
    DataFlowCheck check(shader, report);
    for (const Instruction& instruction : shader.instructions) check.step(instruction);
    check.finish();
    if (shader.profile == Profile{Stage::Pixel, Version::V2_0}) check_dependent_reads(shader, report);
}

}  // namespace reglaze::shader::rules
