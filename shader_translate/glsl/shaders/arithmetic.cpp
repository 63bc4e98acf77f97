#include "shader_translate/glsl/shaders/arithmetic.h"

namespace reglaze::shader {
namespace {

// Builds the expression of one instruction. Each method returns nothing for an opcode of another shape.
class Arithmetic {
public:
    Arithmetic(Operands& operands, const Instruction& instruction)
        : operands_(operands),
          instruction_(instruction),
          source_(instruction.source),
          written_(instruction.destination.mask) {}

    // Handles instructions that compute each written component separately.
    std::optional<std::string> componentwise() {
        switch (instruction_.op) {
        case Op::Mov: return read(0);
        case Op::MovA: return fmt::format("{} + 0.5", read(0));
        case Op::Add: return fmt::format("{} + {}", read(0), read(1));
        case Op::Sub: return fmt::format("{} - {}", read(0), read(1));
        case Op::Mul: return product(written_, written_);
        case Op::Mad: return fmt::format("{} + {}", product(written_, written_), read(2));
        case Op::Lrp: return interpolation();
        case Op::Min: return fmt::format("min({}, {})", read(0), read(1));
        case Op::Max: return fmt::format("max({}, {})", read(0), read(1));
        case Op::Abs: return fmt::format("abs({})", read(0));
        case Op::Frc: return fmt::format("fract({})", read(0));
        case Op::Sgn: return fmt::format("sign({})", read(0));
        case Op::Dsx:
        case Op::Dsy: return gradient();
        case Op::Slt: return fmt::format("{}({})", float_type(written_.width), comparison(Comparison::Less));
        case Op::Sge: return fmt::format("{}({})", float_type(written_.width), comparison(Comparison::GreaterEqual));
        case Op::SetP: return comparison(instruction_.comparison);
        case Op::Cmp: return selection(Comparison::GreaterEqual, "0.0");
        case Op::Cnd: return skips_comparison() ? read(1) : selection(Comparison::Greater, "0.5");
        case Op::Nrm: return normalized();
        default: return std::nullopt;
        }
    }

    // Handles instructions that compute one value for all components.
    std::optional<std::string> scalar() {
        switch (instruction_.op) {
        case Op::Rcp: return fmt::format("1.0 / {}", read_scalar(0));
        case Op::Rsq: return fmt::format("inversesqrt(abs({}))", read_scalar(0));
        case Op::Log:
        case Op::LogP: return fmt::format("log2(abs({}))", read_scalar(0));
        case Op::ExpP:
            if (operands_.profile().model() == 1) return std::nullopt;
            [[fallthrough]];
        case Op::Exp: return fmt::format("exp2({})", read_scalar(0));
        case Op::Pow: return fmt::format("{}({}, {})", use(Function::Power), read_scalar(0), read_scalar(1));
        case Op::Dp2Add: return fmt::format("{} + {}", dot(source_[1], 2), read_scalar(2));
        case Op::Dp3: return dot(source_[1], 3);
        case Op::Dp4: return dot(source_[1], 4);
        default: return std::nullopt;
        }
    }

    struct Vector {
        std::string text;
        unsigned width;
    };

    // Handles instructions whose components each have their own meaning.
    std::optional<Vector> vector() {
        switch (instruction_.op) {
        case Op::Lit: return Vector{fmt::format("{}({})", use(Function::Lit), operands_.read(source_[0])), 4};
        case Op::ExpP: return Vector{fmt::format("{}({})", use(Function::Expp), read_scalar(0)), 4};
        case Op::SinCos: return Vector{fmt::format("vec2(cos({0}), sin({0}))", read_scalar(0)), 2};
        case Op::Crs:
            return Vector{fmt::format("({} - {})", product({1, 2, 0}, {2, 0, 1}), product({2, 0, 1}, {1, 2, 0})), 3};
        case Op::Dst:
            return Vector{fmt::format("vec4(1.0, {}, {}, {})", product(mask_y, mask_y),
                                      operands_.read(source_[0], mask_z), operands_.read(source_[1], mask_w)),
                          4};
        default: return matrix_product();
        }
    }

private:
    std::string read(unsigned index) { return operands_.read(source_[index], written_); }
    std::string read_scalar(unsigned index) { return operands_.read_scalar(source_[index]); }
    std::string_view use(Function function) { return operands_.program().use(function); }

    std::string product(Components of_first, Components of_second) {
        const auto [a, b] = operands_.guard(operands_.read_factor(source_[0], of_first),
                                            operands_.read_factor(source_[1], of_second), of_first.width);
        return fmt::format("{} * {}", a, b);
    }

    std::string dot(const Source& second, unsigned width) {
        const Components components = static_cast<Mask>((1 << width) - 1);
        const auto [a, b] = operands_.guard(operands_.read_factor(source_[0], components),
                                            operands_.read_factor(second, components), width);
        const bool may_reach_position = operands_.profile().is_vertex() && width > 2;
        return fmt::format("{}({}, {})", may_reach_position ? use(width == 3 ? Function::Dp3 : Function::Dp4) : "dot",
                           a, b);
    }

    std::optional<Vector> matrix_product() {
        const MatrixShape shape = matrix_shape(instruction_.op);
        if (shape.rows == 0) return std::nullopt;
        std::string dots;
        Source row = source_[1];
        for (unsigned i = 0; i < shape.rows; ++i, ++row.reg.index) {
            if (i != 0) dots += ", ";
            dots += dot(row, shape.columns);
        }
        return Vector{fmt::format("{}({})", float_type(shape.rows), dots), shape.rows};
    }

    std::string gradient() {
        const bool across = instruction_.op == Op::Dsx;
        if (const auto early = operands_.gradients().precomputed(instruction_, operands_.read(source_[0]))) {
            return swizzle_of(across ? early->dx : early->dy, written_);
        }
        return fmt::format("{}({})", across ? "dFdx" : "dFdy", read(0));
    }

    std::string normalized() {
        const Factor direction = operands_.read_factor(source_[0], mask_xyz);
        const std::string scale = fmt::format("{}({})", use(Function::InverseLength), direction.text);
        const auto [a, b] =
            operands_.guard(operands_.read_factor(source_[0], written_),
                            {broadcast(scale, written_.width), direction.may_be_infinite}, written_.width);
        return fmt::format("{} * {}", a, b);
    }

    // This avoids mix(), which may round differently.
    std::string interpolation() {
        const Factor to = operands_.read_factor(source_[1], written_);
        const Factor from = operands_.read_factor(source_[2], written_);
        const Factor span{fmt::format("({} - {})", to.text, from.text), to.may_be_infinite || from.may_be_infinite};
        const auto [a, b] = operands_.guard(operands_.read_factor(source_[0], written_), span, written_.width);
        return fmt::format("{} * {} + {}", a, b, from.text);
    }

    std::string comparison(Comparison kind) { return compare(read(0), kind, read(1), written_.width); }

    std::string selection(Comparison kind, std::string_view threshold) {
        return choose(compare(read(0), kind, broadcast(threshold, written_.width), written_.width), read(1), read(2));
    }

    // Most drivers skip the comparison of a co-issued cnd that writes colour.
    bool skips_comparison() const {
        return instruction_.coissue && operands_.profile().version < Version::V1_4 &&
               instruction_.destination.mask != mask_w;
    }

    Operands& operands_;
    const Instruction& instruction_;
    const std::array<Source, 4>& source_;
    Components written_;
};

}  // namespace

bool emit_arithmetic(Operands& operands, const Instruction& instruction) {
    Arithmetic arithmetic(operands, instruction);
    if (auto value = arithmetic.componentwise()) {
        operands.write(instruction, std::move(*value));
    } else if (const auto scalar = arithmetic.scalar()) {
        operands.write_scalar(instruction, *scalar);
    } else if (auto vector = arithmetic.vector()) {
        operands.write_vector(instruction, std::move(vector->text), vector->width);
    } else {
        return false;
    }
    return true;
}

}  // namespace reglaze::shader
