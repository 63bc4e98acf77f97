// Implements the arithmetic instructions.
#include <stdexcept>

#include "tests/shader_proofs/interpreter/machine.h"

namespace reglaze::proof {
namespace {

using namespace shader;

constexpr int partial_precision_bits = 10;

Interval power(Interval base, Interval exponent) {
    if (exponent.is(0) && base.is_finite()) return approximate(1, 15);
    if (base.is(0)) return exponent.low > 1e-3 && exponent.is_finite() ? approximate(0, 15) : Interval();
    return approximate(exp2(exponent * log2(base)), 15);
}

Vector lighting(const Vector& a) {
    constexpr double largest_power = 127.9961;
    if (a[0].is_anything()) return {1, {}, {}, 1};
    const Interval lit = less(0, a[0]);
    const Interval highlight = power(a[1], clamp(a[3], -largest_power, largest_power));
    return {1, choose(lit, a[0], 0), choose(lit * less(0, a[1]), highlight, 0), 1};
}

Vector multiply_matrix(const Instruction& instruction, Machine& machine, unsigned inputs, unsigned outputs) {
    const Vector vector = machine.read(instruction.source[0]);
    Vector result;
    for (unsigned i = 0; i < outputs; ++i) result[i] = dot(vector, machine.read(instruction.source[1], i), inputs);
    return result;
}

Vector partial_exponential(Interval v, Profile profile) {
    const Interval value = approximate(exp2(v), partial_precision_bits);
    return profile.model() == 1 ? Vector{exp2(floor(v)), fraction(v), value, 1} : splat(value);
}

Vector sine_and_cosine(const Instruction& instruction, Machine& machine, Interval angle) {
    // Before shader model 3 it is a macro that works in the destination's x, y and z.
    for (unsigned i = 0; i < 3 && machine.profile.model() == 2; ++i) {
        if (!(instruction.destination.mask >> i & 1)) machine[instruction.destination.reg][i] = {};
    }
    return {cosine(angle), sine(angle)};
}

Vector bump(const Instruction& instruction, const Machine& machine, const Vector& a, const Vector& b) {
    const Bump& m = machine.uniforms.bumps[instruction.destination.reg.index];
    return {dot({a[0], b[0], b[1]}, {1, m.m00, m.m10}, 3), dot({a[1], b[0], b[1]}, {1, m.m01, m.m11}, 3)};
}

// Windows drivers skip the comparison of a co-issued cnd that writes colour, before ps_1_4.
bool skips_comparison(const Instruction& instruction, Profile profile) {
    return instruction.coissue && profile.version < Version::V1_4 && instruction.destination.mask != mask_w;
}

Interval compute_component(const Instruction& instruction, Profile profile, Interval a, Interval b, Interval c) {
    switch (instruction.op) {
    case Op::Mov: return instruction.destination.reg.file == File::Address ? floor(a) : a;
    case Op::MovA: return nearest_integer(a);
    case Op::Add: return a + b;
    case Op::Sub: return a - b;
    case Op::Mul: return a * b;
    case Op::Mad: return a * b + c;
    case Op::Lrp: return a * (b - c) + c;
    case Op::Min: return min(a, b);
    case Op::Max: return max(a, b);
    case Op::Abs: return abs(a);
    case Op::Frc: return fraction(a);
    case Op::Slt: return less(a, b);
    case Op::Sge: return at_least(a, b);
    case Op::Sgn: return a.is_anything() ? a : less(0, a) - less(a, 0);
    case Op::Cmp: return choose(at_least(a, 0), b, c);
    case Op::Cnd: return skips_comparison(instruction, profile) ? b : choose(less(0.5, a), b, c);
    case Op::SetP: return compare(instruction.comparison, a, b);
    default: throw std::logic_error("the interpreter lacks " + std::string(instruction.info->name));
    }
}

}  // namespace

Vector compute(const Instruction& instruction, Machine& machine) {
    std::array<Vector, 3> sources;
    for (unsigned i = 0; i < instruction.info->sources; ++i) sources[i] = machine.read(instruction.source[i]);
    const auto& [a, b, c] = sources;
    // A scalar source either repeats one component or, without a swizzle, means w.
    const Interval scalar = a[3];

    switch (instruction.op) {
    case Op::Rcp: return splat(1 / scalar);
    case Op::Rsq: return splat(inverse_sqrt(abs(scalar)));
    case Op::Exp: return splat(exp2(scalar));
    case Op::ExpP: return partial_exponential(scalar, machine.profile);
    case Op::Log: return splat(log2(abs(scalar)));
    case Op::LogP: return splat(approximate(log2(abs(scalar)), partial_precision_bits, 1));
    case Op::Pow: return splat(power(abs(scalar), b[3]));
    case Op::SinCos: return sine_and_cosine(instruction, machine, scalar);
    case Op::Dp3: return splat(dot(a, b, 3));
    case Op::Dp4: return splat(dot(a, b, 4));
    case Op::Dp2Add: return splat(dot({a[0], a[1], c[3]}, {b[0], b[1], 1}, 3));
    case Op::M4x4: return multiply_matrix(instruction, machine, 4, 4);
    case Op::M4x3: return multiply_matrix(instruction, machine, 4, 3);
    case Op::M3x4: return multiply_matrix(instruction, machine, 3, 4);
    case Op::M3x3: return multiply_matrix(instruction, machine, 3, 3);
    case Op::M3x2: return multiply_matrix(instruction, machine, 3, 2);
    case Op::Crs: return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    case Op::Dst: return {1, a[1] * b[1], a[2], b[3]};
    case Op::Lit: return lighting(a);
    case Op::Bem: return bump(instruction, machine, a, b);
    case Op::Dsx: return machine.gradient(instruction.source[0], &Attribute::x_gradient);
    case Op::Dsy: return machine.gradient(instruction.source[0], &Attribute::y_gradient);
    case Op::Nrm: {
        const Interval factor = inverse_sqrt(dot(a, a, 3));
        return {a[0] * factor, a[1] * factor, a[2] * factor, a[3] * factor};
    }
    default: break;
    }
    Vector result;
    for (unsigned i = 0; i < 4; ++i) result[i] = compute_component(instruction, machine.profile, a[i], b[i], c[i]);
    return result;
}

}  // namespace reglaze::proof
