// Implements the instructions whose names begin with tex.
#include <stdexcept>

#include "tests/shader_proofs/interpreter/machine.h"

namespace reglaze::proof {
namespace {

using namespace shader;

Vector coordinates_of(const Machine& machine, unsigned stage) {
    return machine.input({Usage::TexCoord, static_cast<uint8_t>(stage)}).value;
}

// An empty slot gives opaque black.
Vector sample(const Machine& machine, unsigned sampler, const Vector& coordinates, Interval detail = {}) {
    const std::optional<NoiseTexture>& texture = machine.uniforms.textures[sampler];
    return texture ? texture->sample(coordinates, detail) : Vector{0, 0, 0, 1};
}

void kill(const Instruction& instruction, Machine& machine) {
    const Destination& operand = instruction.destination;
    const bool tests_coordinates = machine.profile.version < Version::V1_4;
    const Vector value = tests_coordinates ? coordinates_of(machine, operand.reg.index) : machine[operand.reg];
    const Mask tested = machine.profile.model() == 1 ? mask_xyz : operand.mask;
    const Vector enabled = instruction.predicate ? machine.read(*instruction.predicate) : splat(1);
    Interval kills = machine.results.killed;
    for (unsigned i = 0; i < 4; ++i) {
        if (tested >> i & 1) kills = max(kills, enabled[i] * less(value[i], 0));
    }
    machine.results.killed = decide(kills);
}

// The documentation has a zero divisor give 1; drivers give 0 unless the dividend is positive.
Interval depth_quotient(Interval z, Interval w) { return w.is(0) ? choose(less(0, z), 1, {0, 1}) : z / w; }

Vector reflect(const Vector& normal, const Vector& eye) {
    const Interval factor = 2 * dot(normal, eye, 3) / dot(normal, normal, 3);
    if (!factor.is_finite()) return {};
    return {factor * normal[0] - eye[0], factor * normal[1] - eye[1], factor * normal[2] - eye[2]};
}

Vector bump_map(const Instruction& instruction, const Machine& machine, const Vector& offsets) {
    const unsigned stage = instruction.destination.reg.index;
    const Bump& m = machine.uniforms.bumps[stage];
    const Vector at = coordinates_of(machine, stage);
    Vector color = sample(machine, stage,
                          {dot({at[0], offsets[0], offsets[1]}, {1, m.m00, m.m10}, 3),
                           dot({at[1], offsets[0], offsets[1]}, {1, m.m01, m.m11}, 3)});
    if (instruction.op == Op::TexBem) return color;
    for (Interval& channel : color) channel = channel * (offsets[2] * m.scale + m.offset);
    return color;
}

// Runs the instruction that ends a sequence of pads, whose own row is `last`.
std::optional<Vector> finish_matrix(const Instruction& instruction, Machine& machine, Interval last) {
    const unsigned stage = instruction.destination.reg.index;
    std::vector<Interval> rows = std::exchange(machine.matrix_rows, {});
    rows.push_back(last);
    rows.resize(3, 0);
    const Vector product{rows[0], rows[1], rows[2], 1};
    const auto w_of = [&](unsigned earlier) { return coordinates_of(machine, stage - earlier)[3]; };
    switch (instruction.op) {
    case Op::TexM3x2Tex:
    case Op::TexM3x3Tex: return sample(machine, stage, product);
    case Op::TexM3x3: return product;
    case Op::TexM3x3Spec: return sample(machine, stage, reflect(product, machine.read(instruction.source[1])));
    case Op::TexM3x3VSpec: return sample(machine, stage, reflect(product, {w_of(2), w_of(1), w_of(0)}));
    case Op::TexM3x2Depth: machine.results.depth = depth_quotient(rows[0], rows[1]); return std::nullopt;
    default: throw std::logic_error("the interpreter lacks " + std::string(instruction.info->name));
    }
}

std::optional<Vector> address_stage(const Instruction& instruction, Machine& machine) {
    const unsigned stage = instruction.destination.reg.index;
    const Vector at = coordinates_of(machine, stage);
    if (instruction.op == Op::Tex) return sample(machine, stage, at);
    if (instruction.op == Op::TexCoord) return Vector{clamp(at[0], 0, 1), clamp(at[1], 0, 1), clamp(at[2], 0, 1), 1};

    const Vector source = machine.read(instruction.source[0]);
    const Interval row = dot(at, source, 3);
    switch (instruction.op) {
    case Op::TexBem:
    case Op::TexBemL: return bump_map(instruction, machine, source);
    case Op::TexReg2AR: return sample(machine, stage, {source[3], source[0]});
    case Op::TexReg2GB: return sample(machine, stage, {source[1], source[2]});
    case Op::TexReg2RGB: return sample(machine, stage, source);
    case Op::TexDp3: return splat(row);
    case Op::TexDp3Tex: return sample(machine, stage, {row, 0, 0});
    case Op::TexM3x2Pad:
    case Op::TexM3x3Pad: machine.matrix_rows.push_back(row); return std::nullopt;
    default: return finish_matrix(instruction, machine, row);
    }
}

std::optional<Vector> address_ps_1_4(const Instruction& instruction, Machine& machine) {
    Vector& target = machine[instruction.destination.reg];
    if (instruction.op == Op::TexDepth) {
        machine.results.depth = depth_quotient(target[0], target[1]);
        return std::nullopt;
    }
    const Vector source = machine.read(instruction.source[0]);
    if (instruction.op == Op::Tex) return sample(machine, instruction.destination.reg.index, source);
    // What texcrd does not write is lost.
    target = {};
    return source;
}

Interval level_of_detail(const Instruction& instruction, Machine& machine, const NoiseTexture& texture, Interval w) {
    const auto& source = instruction.source;
    if (instruction.op == Op::TexLdl) return w;
    if (instruction.op == Op::TexLdd) return texture.detail_of(machine.read(source[2]), machine.read(source[3]));
    if (instruction.load_mode == LoadMode::Project) return {};
    const Interval detail = texture.detail_of(machine.gradient(source[0], &Attribute::x_gradient),
                                              machine.gradient(source[0], &Attribute::y_gradient));
    if (instruction.load_mode == LoadMode::Plain) return detail;
    constexpr double largest_bias = 3;
    return abs(w).high <= largest_bias ? detail + w : Interval();
}

Vector load(const Instruction& instruction, Machine& machine) {
    const Source& sampler = instruction.source[1];
    const std::optional<NoiseTexture>& texture = machine.uniforms.textures[sampler.reg.index];
    Vector at = machine.read(instruction.source[0]);
    const Interval detail = texture ? level_of_detail(instruction, machine, *texture, at[3]) : Interval();
    if (instruction.load_mode == LoadMode::Project) at = {at[0] / at[3], at[1] / at[3], at[2] / at[3]};
    // The sampler's swizzle applies to the colour.
    machine[sampler.reg] = sample(machine, sampler.reg.index, at, detail);
    return machine.read(sampler);
}

}  // namespace

std::optional<Vector> address_texture(const Instruction& instruction, Machine& machine) {
    if (instruction.op == Op::TexKill) {
        kill(instruction, machine);
        return std::nullopt;
    }
    if (machine.profile.model() >= 2) return load(instruction, machine);
    return (machine.profile.version == Version::V1_4 ? address_ps_1_4 : address_stage)(instruction, machine);
}

}  // namespace reglaze::proof
