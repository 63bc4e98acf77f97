#include "shader_translate/glsl/shaders/operands.h"

#include <algorithm>
#include <cmath>

namespace reglaze::shader {
namespace {

std::string apply(SourceModifier modifier, std::string value) {
    switch (modifier) {
    case SourceModifier::Negate: return '-' + value;
    case SourceModifier::Bias: return fmt::format("({} - 0.5)", value);
    case SourceModifier::NegateBias: return fmt::format("(0.5 - {})", value);
    case SourceModifier::SignedScale: return fmt::format("(2.0 * {} - 1.0)", value);
    case SourceModifier::NegateSignedScale: return fmt::format("(1.0 - 2.0 * {})", value);
    case SourceModifier::Complement: return fmt::format("(1.0 - {})", value);
    case SourceModifier::Double: return fmt::format("(2.0 * {})", value);
    case SourceModifier::NegateDouble: return fmt::format("(-2.0 * {})", value);
    case SourceModifier::Abs: return fmt::format("abs({})", value);
    case SourceModifier::NegateAbs: return fmt::format("-abs({})", value);
    default: return value;
    }
}

std::string apply_result_modifiers(const Destination& destination, std::string value) {
    if (destination.shift != 0) {
        value = fmt::format("({}) * {}", value, float_literal(std::ldexp(1.0f, destination.shift)));
    }
    if (destination.saturate) value = saturate(value);
    return value;
}

bool reads(const Instruction& instruction, Register reg) {
    const auto sources = instruction.sources();
    return std::any_of(sources.begin(), sources.end(), [&](const Source& source) { return source.reg == reg; });
}

bool allows_non_finite_data(const Program& program) {
    return program.vertex_key().zero_times_anything_is_zero || program.pixel_key().zero_times_anything_is_zero;
}

}  // namespace

Operands::Operands(const Shader& shader, Program& program)
    : shader_(shader),
      program_(program),
      constants_(shader, program),
      registers_(shader, program),
      gradients_(shader),
      finiteness_(shader, allows_non_finite_data(program)) {}

void Operands::begin(const Instruction& instruction) {
    const bool may_lead_pair = profile().is_ps_1() && &instruction != &shader_.instructions.back() &&
                               !instruction.coissue && instruction.has_destination() && instruction.op != Op::Def;
    if (!may_lead_pair) return;
    const Instruction& next = *(&instruction + 1);
    const Register written = instruction.destination.reg;
    if (!next.coissue || !reads(next, written)) return;
    paired_ = written;
    paired_copy_ = fmt::format("{}_before_{}", name_of(written), instruction.offset);
    program_.line("vec4 {} = {};", paired_copy_, registers_.name(written));
}

void Operands::end(const Instruction& instruction) {
    if (instruction.coissue) paired_.reset();
    finiteness_.step_over(instruction);
}

std::string Operands::relative_index(const RelativeAddress& address, unsigned base) {
    std::string index = registers_.name(address.reg);
    if (address.reg.file == File::Address)
        index = swizzle_of(std::move(index), static_cast<Mask>(1 << address.component));
    return base == 0 ? index : fmt::format("{} + {}", index, base);
}

std::string Operands::float_register(const Source& source) {
    const Register reg = source.reg;
    if (source.relative) {
        const std::string index = relative_index(*source.relative, reg.index);
        return reg.file == File::Const ? constants_.relative_vector(index) : registers_.relative_name(reg.file, index);
    }
    switch (reg.file) {
    case File::Const: return constants_.vector(reg.index);
    case File::LoopCounter: return fmt::format("vec4({})", registers_.name(reg));
    default: return paired_ == reg ? paired_copy_ : registers_.name(reg);
    }
}

std::string Operands::read(const Source& source, Components components) {
    std::string value = float_register(source);
    if (source.modifier == SourceModifier::DivideByZ || source.modifier == SourceModifier::DivideByW) {
        const Components divisor = source.modifier == SourceModifier::DivideByZ ? mask_z : mask_w;
        value = fmt::format("{}({}, {})", program_.use(Function::Project), value,
                            swizzle_of(value, divisor.through(source.swizzle)));
    }
    return apply(source.modifier, swizzle_of(std::move(value), components.through(source.swizzle)));
}

std::string Operands::read_condition(const Source& source, Components components) {
    const std::string condition = source.reg.file == File::Predicate
                                      ? swizzle_of(registers_.name(source.reg), components.through(source.swizzle))
                                      : constants_.boolean(source.reg.index);
    return source.modifier == SourceModifier::Not ? negate_condition(condition, components.width) : condition;
}

Factor Operands::read_factor(const Source& source, Components components) {
    return {read(source, components), (finiteness_.non_finite_mask(source) & components.mask()) != 0};
}

std::pair<std::string, std::string> Operands::guard(const Factor& a, const Factor& b, unsigned width) {
    const auto guarded = [&](const Factor& factor, const Factor& other) {
        if (!factor.may_be_infinite) return factor.text;
        const auto function = static_cast<Function>(static_cast<unsigned>(Function::UnlessZero1) + width - 1);
        return fmt::format("{}({}, {})", program_.use(function), factor.text, other.text);
    };
    return {guarded(a, b), guarded(b, a)};
}

void Operands::write(const Instruction& instruction, std::string value) {
    write(instruction, instruction.destination.mask, std::move(value));
}

void Operands::write_scalar(const Instruction& instruction, std::string_view scalar) {
    write(instruction, broadcast(scalar, Components(instruction.destination.mask).width));
}

void Operands::write_vector(const Instruction& instruction, std::string vector, unsigned width) {
    const auto all = static_cast<Mask>((1 << width) - 1);
    const Mask mask = instruction.destination.mask & all;
    write(instruction, mask, mask == all ? std::move(vector) : swizzle_of(std::move(vector), mask));
}

void Operands::write(const Instruction& instruction, Mask mask, std::string value) {
    const Destination& destination = instruction.destination;
    if (mask == 0) return;
    const Components components = mask;

    if (destination.reg.file != File::Predicate) value = apply_result_modifiers(destination, std::move(value));
    if (destination.reg.file == File::Address) value = fmt::format("floor({})", value);

    const Register reg = destination.reg;
    const std::string target = swizzle_of(
        destination.relative ? registers_.relative_name(reg.file, relative_index(*destination.relative, reg.index))
                             : registers_.name(reg),
        components);
    if (instruction.predicate) {
        // Before GLSL 4.50, only floats can be chosen component by component.
        const auto as_floats = [&](const std::string& other) {
            return reg.file == File::Address || reg.file == File::Predicate
                       ? fmt::format("{}({})", float_type(components.width), other)
                       : other;
        };
        value = choose(read_condition(*instruction.predicate, components), as_floats(value), as_floats(target));
    }
    constexpr std::string_view int_types[] = {"int", "ivec2", "ivec3", "ivec4"};
    constexpr std::string_view bool_types[] = {"bool", "bvec2", "bvec3", "bvec4"};
    if (reg.file == File::Address) value = fmt::format("{}({})", int_types[components.width - 1], value);
    if (reg.file == File::Predicate && instruction.predicate)
        value = fmt::format("{}({})", bool_types[components.width - 1], value);
    program_.line("{} = {};", target, value);
}

}  // namespace reglaze::shader
