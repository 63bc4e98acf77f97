#include "shader_translate/glsl/shaders/constants.h"

#include <algorithm>
#include <bit>
#include <bitset>
#include <cmath>

#include "shader_translate/glsl/expressions.h"

namespace reglaze::shader {
namespace {

constexpr unsigned constants_in_a_block = max_block_bytes / sizeof(Vec4);

Register register_at(File file, unsigned index) { return {file, static_cast<uint16_t>(index)}; }

Vec4 value_of(const Instruction& def) { return std::bit_cast<Vec4>(def.literal); }

}  // namespace

Constants::Constants(const Shader& shader, Program& program) : program_(program), clamped_(shader.profile.is_ps_1()) {
    std::bitset<software_vertex_constants> named;
    unsigned end = 0;
    for (const Instruction& instruction : shader.instructions) {
        if (is_private_definition(shader, instruction))
            definitions_[register_bits(instruction.destination.reg)] = &instruction;
        for (unsigned i = 0; i < instruction.info->sources; ++i) {
            const Source& source = instruction.source[i];
            if (source.reg.file != File::Const) continue;
            relative_ |= source.relative.has_value();
            if (source.relative) continue;
            const unsigned after_rows = source.reg.index + rows_read(instruction.op, i);
            for (unsigned index = source.reg.index; index < after_rows; ++index) named[index] = true;
            end = std::max(end, after_rows);
        }
    }
    if (!program.is_vertex()) return;

    // A relative read can land on any definition.
    for (const auto& entry : definitions_) {
        const Register reg = entry.second->destination.reg;
        if (reg.file == File::Const) end = std::max(end, reg.index + 1u);
    }

    const bool software = program.vertex_key().software || shader.profile.is_software();
    array_size_ = std::max(software ? software_vertex_constants : hardware_vertex_constants, end);
    large_ = (relative_ ? array_size_ : named.count()) > constants_in_a_block;
    in_texture_ = large_ && !program.target().storage_blocks;
    if (!in_texture_) prefix_ = large_ ? program.large_constants_prefix() : program.object_prefix();
}

const Instruction* Constants::definition(Register reg) const {
    const auto found = definitions_.find(register_bits(reg));
    return found == definitions_.end() ? nullptr : found->second;
}

std::string Constants::vector(unsigned index) {
    if (definition(register_at(File::Const, index))) {
        literals_read_.insert(index);
        return fmt::format("c{}", index);
    }
    // Software pixel shaders can name more constants than the application can set.
    if (!program_.is_vertex() && index >= pixel_constants) return "vec4(0.0)";
    if (relative_) return element(std::to_string(index));
    uniforms_read_.insert(index);
    return clamped_ ? fmt::format("clamp(c{}, -1.0, 1.0)", index) : fmt::format("{}c{}", prefix_, index);
}

std::string Constants::element(std::string_view index) const {
    return in_texture_ ? fmt::format("large_constant({})", index) : fmt::format("{}c[{}]", prefix_, index);
}

std::string Constants::relative_vector(std::string_view index) { return fmt::format("constant_at({})", index); }

void Constants::use_flow_block() { program_.use(program_.is_vertex() ? Block::VertexFlow : Block::PixelFlow); }

std::string Constants::integers(unsigned index) {
    if (const Instruction* defi = definition(register_at(File::ConstInt, index))) {
        const auto value = std::bit_cast<IVec4>(defi->literal);
        return fmt::format("ivec4({}, {}, {}, {})", value[0], value[1], value[2], value[3]);
    }
    if (index >= flow_constants) return "ivec4(0)";
    use_flow_block();
    return fmt::format("flow.integers[{}]", index);
}

std::string Constants::boolean(unsigned index) {
    if (const Instruction* defb = definition(register_at(File::ConstBool, index))) {
        return defb->literal[0] != 0 ? "true" : "false";
    }
    if (index >= flow_constants) return "false";
    use_flow_block();
    return fmt::format("bool(flow.booleans.x & 1 << {})", index);
}

void Constants::declare() {
    declare_literals();
    if (relative_) {
        declare_array();
    } else if (!uniforms_read_.empty()) {
        declare_packed();
    }
}

void Constants::declare_literals() {
    for (const uint16_t index : literals_read_) {
        Vec4 value = value_of(*definition({File::Const, index}));
        bool finite = true;
        for (float& component : value) {
            if (clamped_) component = std::clamp(component, -1.0f, 1.0f);
            finite &= std::isfinite(component);
        }
        program_.global("{}vec4 c{} = vec4({}, {}, {}, {});", finite ? "const " : "", index, float_literal(value[0]),
                        float_literal(value[1]), float_literal(value[2]), float_literal(value[3]));
    }
}

void Constants::declare_packed() {
    std::vector<ConstantRun>& runs = program_.description().constants;
    std::string members = " vec4";
    unsigned packed = 0;
    for (const uint16_t index : uniforms_read_) {
        if (in_texture_) program_.global("#define c{} large_constant({})", index, packed++);
        if (runs.empty() || runs.back().first + runs.back().count != index) runs.push_back({index, 0});
        ++runs.back().count;
        members += " c" + std::to_string(index) + ',';
    }
    members.back() = ';';
    declare_block(members + ' ', uniforms_read_.size());
}

void Constants::declare_array() {
    Interface& description = program_.description();
    description.constants = {{0, static_cast<uint16_t>(array_size_)}};
    for (const auto& entry : definitions_) {
        const Register reg = entry.second->destination.reg;
        if (reg.file != File::Const || reg.index >= array_size_) continue;
        description.relative_definitions.push_back({reg.index, value_of(*entry.second)});
    }
    declare_block(fmt::format(" vec4 c[{}]; ", array_size_), array_size_);
    program_.global("vec4 constant_at(int i) {{ return uint(i) < {}u ? {} : vec4(0.0); }}", array_size_, element("i"));
}

void Constants::declare_block(const std::string& members, unsigned count) {
    if (large_) return program_.use_large_constants(members);
    if (program_.is_vertex()) return program_.use_object(members, count * sizeof(Vec4));
    program_.use(Block::PixelConstants, members);
}

}  // namespace reglaze::shader
