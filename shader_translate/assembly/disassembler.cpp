#include "shader_translate/assembly/disassembler.h"

#include <fmt/core.h>

#include <bit>
#include <cmath>

#include "shader_translate/assembly/spelling.h"

namespace reglaze::shader {
namespace {

void append_suffix(std::string& text, std::string_view suffix) {
    if (suffix.empty()) return;
    text += '_';
    text += suffix;
}

std::string declared_kind(const Instruction& instruction, Profile profile) {
    const File file = instruction.destination.reg.file;
    if (file == File::Sampler) {
        return std::string(spelling::texture_types[static_cast<size_t>(instruction.texture_type)]);
    }
    const Semantic semantic = instruction.semantic;
    if (!has_semantics(file, profile) && semantic == vertex_position) return {};
    const std::string_view usage = spelling::usages[static_cast<size_t>(semantic.usage)];
    return semantic.index == 0 ? std::string(usage) : fmt::format("{}{}", usage, semantic.index);
}

std::string mnemonic(const Instruction& instruction, Profile profile) {
    const auto mode = static_cast<size_t>(instruction.load_mode);
    std::string text(mode == 0 ? instruction.info->name : spelling::load_modes[mode]);
    append_suffix(text, spelling::comparisons[static_cast<size_t>(instruction.comparison)]);
    if (instruction.op == Op::Dcl) append_suffix(text, declared_kind(instruction, profile));
    append_suffix(text, spelling::shifts[instruction.destination.shift - spelling::lowest_shift]);
    for (const spelling::Flag& flag : spelling::flags) {
        if (instruction.destination.*flag.member) append_suffix(text, flag.suffix);
    }
    return text;
}

std::string index_text(const std::optional<RelativeAddress>& relative) {
    if (!relative) return {};
    if (relative->reg.file == File::LoopCounter) return "[aL]";
    return fmt::format("[a0.{}]", spelling::components[relative->component]);
}

std::string destination_text(const Destination& destination) {
    std::string text = name_of(destination.reg) + index_text(destination.relative);
    if (destination.mask == mask_all) return text;
    text += '.';
    for (unsigned i = 0; i < 4; ++i) {
        if (destination.mask >> i & 1) text += spelling::components[i];
    }
    return text;
}

std::string source_text(const Source& source) {
    const spelling::Modifier& modifier = spelling::modifiers[static_cast<size_t>(source.modifier)];
    std::string text(modifier.prefix);
    append_name(text, source.reg);
    append_suffix(text, modifier.suffix);
    text += index_text(source.relative);
    if (source.swizzle.is_identity()) return text;
    text += '.';
    for (unsigned i = 0; i < (source.swizzle.is_replicate() ? 1 : 4); ++i) {
        text += spelling::components[source.swizzle[i]];
    }
    return text;
}

std::string literal_text(Op op, uint32_t bits) {
    if (op == Op::DefB) return bits != 0 ? "true" : "false";
    if (op == Op::DefI) return std::to_string(static_cast<int32_t>(bits));
    const auto value = std::bit_cast<float>(bits);
    if (std::isfinite(value)) return fmt::format("{}", value);
    return fmt::format("{}1.#{}", std::signbit(value) ? "-" : "", std::isinf(value) ? "INF" : "QNAN");
}

}  // namespace

std::string disassemble(const Instruction& instruction, Profile profile) {
    std::string text = instruction.coissue ? "+" : "";
    if (instruction.predicate) text += fmt::format("({}) ", source_text(*instruction.predicate));
    text += mnemonic(instruction, profile);

    const char* separator = " ";
    const auto append_operand = [&](const std::string& operand) {
        text += separator;
        text += operand;
        separator = ", ";
    };
    if (instruction.has_destination()) append_operand(destination_text(instruction.destination));
    for (const Source& source : instruction.sources()) append_operand(source_text(source));
    for (unsigned i = 0; i < literal_count(instruction.op); ++i) {
        append_operand(literal_text(instruction.op, instruction.literal[i]));
    }
    return text;
}

std::string disassemble(const Shader& shader) {
    // Without a bound, a shader of nothing but `if` would take space that grows with the square of its length.
    constexpr size_t deepest_indent = 32;
    std::string text = name_of(shader.profile) + '\n';
    size_t depth = 0;
    for (const Instruction& instruction : shader.instructions) {
        const bool divides = instruction.op == Op::Else;
        if ((closes_block(instruction.op) || divides) && depth > 0) --depth;
        text.append(4 * depth, ' ');
        text += disassemble(instruction, shader.profile);
        text += '\n';
        if ((opens_block(instruction.op) || divides) && depth < deepest_indent) ++depth;
    }
    return text;
}

}  // namespace reglaze::shader
