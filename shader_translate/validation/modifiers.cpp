// Checks which masks, swizzles and modifiers an instruction may have, and how many registers it may read.
#include <algorithm>
#include <cstdlib>

#include "shader_translate/bytecode/limits.h"
#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {
namespace {

using enum SourceModifier;
using enum Version;

// These are the swizzles xyww and xyzz, which are written .xyw and .xyz, and the three permutations of ps_2_0.
constexpr Swizzle xyw{0xF4}, xyz{0xA4}, yzxw{0xC9}, zxyw{0xD2}, wzyx{0x1B};

bool divides(const Source& source) { return source.modifier == DivideByZ || source.modifier == DivideByW; }
bool is_plain(const Source& source) { return source.modifier == None && source.swizzle.is_identity(); }
bool is_condition(const Source& source) {
    return source.reg.file == File::ConstBool || source.reg.file == File::Predicate;
}

// Rejects modifiers that have no meaning at all on this source.
void check_modifier_kind(const Instruction& instruction, const Source& source, Report& report) {
    if (is_condition(source)) {
        report.require(source.modifier == None || source.modifier == Not, "{} takes no modifier but !", source.reg);
    } else {
        report.require(source.modifier != Not, "! applies only to b# and p0");
    }
    report.require(!divides(source) || (report.profile.version == V1_4 && is_texture(instruction)),
                   "_dz and _dw belong to texld and texcrd of ps_1_4");
}

bool has_modifier(Profile profile, SourceModifier modifier) {
    switch (modifier) {
    case Bias:
    case NegateBias:
    case SignedScale:
    case NegateSignedScale:
    case Complement: return profile.is_ps_1();
    case Double:
    case NegateDouble: return profile.version == V1_4;
    case Abs:
    case NegateAbs: return profile.model() >= 3;
    default: return true;
    }
}

bool has_swizzle(Profile profile, Swizzle swizzle, Mask written) {
    if (profile.is_vertex() || profile.version > V2_0 || swizzle.is_identity()) return true;
    if (profile.version == V2_0) return swizzle.is_replicate() || swizzle == yzxw || swizzle == zxyw || swizzle == wzyx;
    if (profile.version == V1_4) return swizzle.is_replicate();
    return swizzle == Swizzle::replicate(3) || (swizzle == Swizzle::replicate(2) && written == mask_w);
}

bool is_scalar_source(const Instruction& instruction, unsigned index) {
    switch (instruction.op) {
    case Op::Rcp:
    case Op::Rsq:
    case Op::Exp:
    case Op::ExpP:
    case Op::Log:
    case Op::LogP:
    case Op::Pow:
    case Op::IfC:
    case Op::BreakC: return true;
    case Op::SinCos: return index == 0;
    case Op::Dp2Add: return index == 2;
    default: return instruction.source[index].reg.file == File::Predicate;
    }
}

void check_source(const Instruction& instruction, unsigned index, Report& report) {
    const Profile profile = report.profile;
    const Source& source = instruction.source[index];
    report.expect(has_modifier(profile, source.modifier), "{} does not have the modifier on {}", profile, source.reg);
    report.expect(has_swizzle(profile, source.swizzle, instruction.destination.mask),
                  "{} does not have the swizzle on {}", profile, source.reg);
    // In shader model 1, a scalar source without a swizzle reads w.
    report.expect(!is_scalar_source(instruction, index) || source.swizzle.is_replicate() || source.reg == pixel_face ||
                      (profile.model() == 1 && source.swizzle.is_identity()),
                  "{} must select one component", source.reg);
    report.expect(rows_read(instruction.op, index) == 1 || is_plain(source), "the matrix takes no swizzle or negation");
    report.expect(instruction.op != Op::Crs || source.swizzle.is_identity(), "its sources take no swizzle");
    report.expect(profile.version != V1_4 || source.reg.file != File::Const || source.modifier == None,
                  "ps_1_4 allows no modifier on a constant");
    if (instruction.op == Op::Cnd && index == 0 && profile.version < V1_4) {
        report.expect(
            source.reg == Register{File::Temp, 0} && source.swizzle == Swizzle::replicate(3) && source.modifier == None,
            "the condition must be r0.a before ps_1_4");
    }
}

void check_ps_1_1_texture_source(const Instruction& instruction, const Source& source, Report& report) {
    const Op op = instruction.op;
    const bool is_matrix_row = instruction.info->name.starts_with("texm");
    const bool takes_bx2 = source.reg.file == File::Texture && op != Op::TexReg2AR && op != Op::TexReg2GB &&
                           (is_matrix_row || report.profile.version >= V1_2);
    report.expect(source.swizzle.is_identity(), "{} takes no swizzle", source.reg);
    if (source.modifier == SignedScale) {
        report.expect(takes_bx2, "{} allows no _bx2 on this source", report.profile);
    } else {
        report.expect(source.modifier == None, "{} takes no modifier but _bx2", source.reg);
    }
}

void check_ps_1_4_texture_source(const Source& source, Report& report) {
    const bool is_temp = source.reg.file == File::Temp;
    report.expect(source.swizzle.is_identity() || source.swizzle == xyz || (source.swizzle == xyw && !is_temp),
                  "{} takes only the selector .xyz{}", source.reg, is_temp ? "" : " or .xyw");
    report.expect(source.modifier == None || source.modifier == (is_temp ? DivideByZ : DivideByW),
                  "{} takes no modifier but {}", source.reg, is_temp ? "_dz" : "_dw");
}

void check_texture_source(const Instruction& instruction, unsigned index, Report& report) {
    const Profile profile = report.profile;
    const Source& source = instruction.source[index];
    if (profile.version == V1_4) return check_ps_1_4_texture_source(source, report);
    if (profile.model() == 1) return check_ps_1_1_texture_source(instruction, source, report);
    const bool is_sampler = source.reg.file == File::Sampler;
    report.expect(source.modifier == None || (profile.model() >= 3 && !is_sampler) || index >= 2,
                  "{} takes no modifier", source.reg);
    report.expect(has_modifier(profile, source.modifier), "{} does not have the modifier on {}", profile, source.reg);
    report.expect(source.swizzle.is_identity() || profile.version >= (is_sampler ? V3_0 : V2_x),
                  "{} takes no swizzle in {}", source.reg, profile);
}

void check_write_mask(const Instruction& instruction, Report& report) {
    const Profile profile = report.profile;
    const Op op = instruction.op;
    const Mask mask = instruction.destination.mask;
    const auto expect_mask = [&](bool holds, std::string_view allowed) {
        report.expect(holds, "the write mask must be {}", allowed);
    };
    if (const unsigned rows = matrix_shape(op).rows; rows != 0) {
        expect_mask(mask == (1 << rows) - 1, std::string_view(".xyzw").substr(0, rows + 1));
    } else if (op == Op::Crs) {
        expect_mask(!(mask & mask_w), "within .xyz");
    } else if (op == Op::SinCos) {
        expect_mask(mask <= mask_xy, ".x, .y or .xy");
    } else if (op == Op::Bem) {
        expect_mask(mask == mask_xy, ".rg");
    } else if (op == Op::Frc && profile.model() == 1) {
        expect_mask(mask == mask_y || mask == mask_xy, ".y or .xy");
    } else if (op == Op::TexCoord && profile.version == V1_4) {
        const bool divided = divides(instruction.source[0]);
        expect_mask(mask == (divided ? mask_xy : mask_xyz), divided ? ".rg" : ".rgb");
    } else if (literal_count(op) != 0 || (is_texture(instruction) && profile.model() == 1) ||
               (op == Op::Tex && profile.version == V2_0)) {
        expect_mask(mask == mask_all, "full");
    } else if (profile.is_ps_1() && profile.version < V1_4) {
        expect_mask(mask == mask_all || mask == mask_xyz || (mask == mask_w && op != Op::Dp3),
                    op == Op::Dp3 ? ".rgba or .rgb" : ".rgba, .rgb or .a");
    } else if (instruction.destination.reg.file == File::Address && profile.model() == 1) {
        expect_mask(mask == mask_x, ".x");
    }
}

void check_result_modifiers(const Instruction& instruction, Report& report) {
    const Profile profile = report.profile;
    const Op op = instruction.op;
    const Destination& destination = instruction.destination;
    const bool arithmetic = !is_texture(instruction) && !is_setup(op);
    const int lowest = profile.version == V1_4 ? -3 : -1, highest = profile.version == V1_4 ? 3 : 2;
    if (destination.shift != 0 && report.expect(arithmetic, "only arithmetic can scale its result")) {
        report.expect(profile.is_ps_1() && destination.shift >= lowest && destination.shift <= highest,
                      "{} cannot {} a result by {}", profile, destination.shift > 0 ? "multiply" : "divide",
                      1 << std::abs(destination.shift));
    }
    if (destination.saturate && report.expect(profile.is_pixel() || profile.model() >= 3, "{} has no _sat", profile)) {
        report.expect(arithmetic && op != Op::Frc && op != Op::SinCos && op != Op::SetP && op != Op::MovA,
                      "it cannot take _sat");
    }
    report.expect(
        !(destination.partial_precision || destination.centroid) || (profile.is_pixel() && profile.model() >= 2),
        "{} has no _pp or _centroid", profile);
    report.expect(!destination.centroid || !arithmetic, "arithmetic cannot take _centroid");
}

void check_ps_2_output(const Instruction& instruction, Report& report) {
    const Destination& destination = instruction.destination;
    const Source& source = instruction.source[0];
    const bool whole = destination.mask == mask_all && !destination.saturate && source.modifier == None;
    if (destination.reg.file == File::ColorOut) {
        report.expect(whole && source.swizzle.is_identity(), "{} takes no mask, swizzle or modifier in {}",
                      destination.reg, report.profile);
    } else if (destination.reg.file == File::DepthOut) {
        report.expect(whole && source.swizzle.is_replicate(), "oDepth takes one component, with no mask or modifier");
    }
}

void check_read_ports(const Instruction& instruction, Report& report) {
    // The last two sources of these are scratch space, or read by separate steps of a macro.
    const bool is_macro = instruction.op == Op::SinCos || instruction.op == Op::Sgn;
    const auto sources = instruction.sources().first(is_macro ? 1 : instruction.info->sources);
    const auto same = [](const Source& a, const Source& b) {
        const auto index = [](const Source& s) { return s.relative ? s.relative->reg.file : File::Temp; };
        return a.reg == b.reg && index(a) == index(b) &&
               (!a.relative || a.relative->component == b.relative->component);
    };
    std::array<unsigned, static_cast<size_t>(File::Predicate) + 1> reads{};
    for (auto source = sources.begin(); source != sources.end(); ++source) {
        if (std::any_of(sources.begin(), source, [&](const Source& other) { return same(*source, other); })) continue;
        const File file = source->reg.file;
        const unsigned ports = read_ports(file, report.profile);
        report.expect(++reads[static_cast<size_t>(file)] != ports + 1, "{} can read only {} {}# in one instruction",
                      report.profile, ports, info_of(file).prefix);
    }
}

}  // namespace

void check_modifiers(const Instruction& instruction, Report& report) {
    for (const Source& source : instruction.sources()) check_modifier_kind(instruction, source, report);
    if (instruction.predicate) check_modifier_kind(instruction, *instruction.predicate, report);
    if (!report.is_strict()) return;

    const Profile profile = report.profile;
    for (unsigned i = 0; i < instruction.info->sources; ++i) {
        (is_texture(instruction) ? check_texture_source : check_source)(instruction, i, report);
    }
    if (instruction.predicate) {
        const Swizzle swizzle = instruction.predicate->swizzle;
        report.expect(swizzle.is_identity() || swizzle.is_replicate(), "a predicate selects one component or all");
    }
    report.expect(!instruction.coissue || profile.is_ps_1(), "{} has no co-issue", profile);
    check_read_ports(instruction, report);
    if (!instruction.has_destination()) return;
    check_write_mask(instruction, report);
    check_result_modifiers(instruction, report);
    if (profile.is_pixel() && profile.model() == 2) check_ps_2_output(instruction, report);
}

}  // namespace reglaze::shader::rules
