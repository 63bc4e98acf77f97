#include "tests/shader_proofs/interpreter/machine.h"

#include <bit>

namespace reglaze::proof {
namespace {

using namespace shader;

// This is the lowest PixelShader1xMaxValue of ps_1_4. A device may keep larger values or clamp them.
constexpr double ps_1_range = 8;

bool holds_floats(File file) {
    return file == File::Temp || file == File::Const || file == File::Input || file == File::Texture;
}

Vector swizzle(const Vector& value, Swizzle order) {
    return {value[order.bits & 3], value[order.bits >> 2 & 3], value[order.bits >> 4 & 3], value[order.bits >> 6]};
}

Vector clamp(Vector value, double low, double high) {
    for (Interval& component : value) component = clamp(component, low, high);
    return value;
}

void copy_components(Vector& to, const Vector& from, Mask mask) {
    for (unsigned i = 0; i < 4; ++i) {
        if (mask >> i & 1) to[i] = from[i];
    }
}

Interval modify(SourceModifier modifier, const Vector& value, unsigned component) {
    const Interval x = value[component];
    const auto divide = [&](Interval divisor) {
        return component >= 2 ? Interval() : choose(equal(divisor, 0), 1, x / divisor);
    };
    switch (modifier) {
    case SourceModifier::None: return x;
    case SourceModifier::Negate: return -x;
    case SourceModifier::Bias: return x - 0.5;
    case SourceModifier::NegateBias: return -(x - 0.5);
    case SourceModifier::SignedScale: return 2 * (x - 0.5);
    case SourceModifier::NegateSignedScale: return -(2 * (x - 0.5));
    case SourceModifier::Complement: return 1 - x;
    case SourceModifier::Double: return 2 * x;
    case SourceModifier::NegateDouble: return -(2 * x);
    case SourceModifier::DivideByZ: return divide(value[2]);
    case SourceModifier::DivideByW: return divide(value[3]);
    case SourceModifier::Abs: return abs(x);
    case SourceModifier::NegateAbs: return -abs(x);
    case SourceModifier::Not: return negation(x);
    }
    return {};
}

}  // namespace

bool decide(Interval truth) {
    if (!truth.is_exact()) throw Undecided{};
    return truth.is(1);
}

Interval compare(Comparison comparison, Interval a, Interval b) {
    switch (comparison) {
    case Comparison::Greater: return less(b, a);
    case Comparison::Equal: return equal(a, b);
    case Comparison::GreaterEqual: return at_least(a, b);
    case Comparison::Less: return less(a, b);
    case Comparison::NotEqual: return negation(equal(a, b));
    default: return at_least(b, a);
    }
}

Machine::Machine(const Shader& shader, const Uniforms& uniforms, const Invocation& invocation)
    : profile(shader.profile), uniforms(uniforms), shader_(shader), invocation_(invocation) {
    if (profile.is_vertex()) return;
    (*this)[pixel_position] = {invocation.x, invocation.y, {}, {}};
    // Only the sign is defined.
    (*this)[pixel_face] = splat((invocation.front_facing ? 1 : -1) * Interval(1e-10, 1e10));
    if (profile.model() > 1) return;
    for (uint8_t i = 0; i < 2; ++i) (*this)[{File::Input, i}] = input({Usage::Color, i}).value;
    if (profile.version != Version::V1_4) return;
    for (uint8_t i = 0; i < 6; ++i) (*this)[{File::Texture, i}] = input({Usage::TexCoord, i}).value;
}

void Machine::set_up(const Instruction& instruction) {
    if (instruction.op == Op::Dcl) return declare(instruction);
    Vector& value = (*this)[instruction.destination.reg];
    for (unsigned i = 0; i < 4; ++i) {
        if (instruction.op == Op::Def) value[i] = std::bit_cast<float>(instruction.literal[i]);
        if (instruction.op == Op::DefI) value[i] = static_cast<int32_t>(instruction.literal[i]);
        if (instruction.op == Op::DefB) value[i] = instruction.literal[0] != 0;
    }
}

void Machine::declare(const Instruction& instruction) {
    const Register reg = instruction.destination.reg;
    if (reg.file != File::Input && reg.file != File::Texture) return;
    const Semantic by_number{reg.file == File::Input ? Usage::Color : Usage::TexCoord, static_cast<uint8_t>(reg.index)};
    const Attribute& source = input(profile.is_pixel() && profile.model() == 2 ? by_number : instruction.semantic);
    const Mask mask = instruction.destination.mask;
    Attribute& declared = declared_inputs_[{reg.file, reg.index}];
    copy_components((*this)[reg], source.value, mask);
    copy_components(declared.x_gradient, source.x_gradient, mask);
    copy_components(declared.y_gradient, source.y_gradient, mask);
}

const Attribute& Machine::input(Semantic semantic) const {
    static const Attribute missing{.x_gradient = {}, .y_gradient = {}};
    for (const Attribute& attribute : invocation_.inputs) {
        if (attribute.semantic == semantic) return attribute;
    }
    return missing;
}

Vector Machine::fetch(File file, int index) {
    if (const auto found = registers_.find({file, index}); found != registers_.end()) return found->second;
    const auto widen = [](const auto& v) { return Vector{v[0], v[1], v[2], v[3]}; };
    switch (file) {
    case File::Const:
        return index >= 0 && index < std::ssize(uniforms.floats) ? widen(uniforms.floats[index]) : splat(0);
    case File::ConstInt: return widen(uniforms.integers.at(index));
    case File::ConstBool: return splat(uniforms.booleans.at(index) != 0);
    default: return {};
    }
}

Interval Machine::offset_of(const std::optional<RelativeAddress>& relative) {
    return relative ? (*this)[relative->reg][relative->component] : 0;
}

Vector Machine::read(const Source& source, unsigned row) {
    // The address register has only so many bits.
    constexpr double largest_offset = 2000;
    const Interval offset = offset_of(source.relative);
    if (!offset.is_exact() || abs(offset).low > largest_offset) return {};
    Vector value = fetch(source.reg.file, static_cast<int>(source.reg.index + row + offset.low));
    if (profile.is_ps_1() && source.reg.file == File::Const) value = clamp(value, -1, 1);
    value = swizzle(value, source.swizzle);
    Vector modified;
    for (unsigned i = 0; i < 4; ++i) modified[i] = modify(source.modifier, value, i);
    // What an infinity turns into when it is interpolated is not defined, and so neither is zero times that. Without
    // exact operands no product is an exact zero.
    if (invocation_.has_infinite_input && holds_floats(source.reg.file)) {
        for (Interval& component : modified) component = approximate(component, 24);
    }
    return modified;
}

Vector Machine::gradient(const Source& source, Vector Attribute::*direction) const {
    const auto found = declared_inputs_.find({source.reg.file, source.reg.index});
    const bool linear = source.modifier == SourceModifier::None || source.modifier == SourceModifier::Negate;
    if (found == declared_inputs_.end() || source.relative || !linear) return {};
    const Vector slopes = swizzle(found->second.*direction, source.swizzle);
    const Vector values = swizzle(registers_.at(found->first), source.swizzle);
    Vector result;
    for (unsigned i = 0; i < 4; ++i) {
        if (values[i].is_finite()) result[i] = approximate(modify(source.modifier, slopes, i), 20, abs(values[i]).high);
    }
    return result;
}

void Machine::write(const Instruction& instruction, const Vector& value) {
    const Destination& destination = instruction.destination;
    const Vector enabled = instruction.predicate ? read(*instruction.predicate) : splat(1);
    const auto index = static_cast<uint16_t>(destination.reg.index + offset_of(destination.relative).low);
    Vector& target = (*this)[{destination.reg.file, index}];
    for (unsigned i = 0; i < 4; ++i) {
        if (!(destination.mask >> i & 1)) continue;
        Interval result = value[i];
        if (destination.shift > 0) result = result * (1 << destination.shift);
        if (destination.shift < 0) result = result * (1.0 / (1 << -destination.shift));
        if (destination.saturate) result = clamp(result, 0, 1);
        if (profile.is_ps_1()) result = hull(result, clamp(result, -ps_1_range, ps_1_range));
        target[i] = choose(enabled[i], result, target[i]);
    }
}

void Machine::collect_varyings() {
    for (const Instruction& instruction : shader_.instructions) {
        const Destination& declared = instruction.destination;
        if (instruction.op != Op::Dcl || declared.reg.file != File::Output) continue;
        Attribute& varying =
            results.varyings.emplace_back(Attribute{.semantic = instruction.semantic, .mask = declared.mask});
        copy_components(varying.value, (*this)[declared.reg], declared.mask);
    }
    for (const auto& [key, value] : registers_) {
        const auto index = static_cast<uint8_t>(key.second);
        if (key.first == File::ColorVarying) results.varyings.push_back({{Usage::Color, index}, clamp(value, 0, 1)});
        if (key.first == File::TexCoordOut) results.varyings.push_back({{Usage::TexCoord, index}, value});
    }
}

Results Machine::finish() {
    if (profile.is_vertex()) collect_varyings();
    if (profile.is_ps_1()) results.colors[0] = (*this)[{File::Temp, 0}];
    for (const auto& [key, value] : registers_) {
        if (key.first == File::ColorOut) results.colors[key.second] = value;
        if (key.first == File::DepthOut) results.depth = value[0];
    }
    if (results.depth) results.depth = clamp(*results.depth, 0, 1);
    return std::move(results);
}

}  // namespace reglaze::proof
