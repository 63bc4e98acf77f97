#include "shader_translate/assembly/encoder.h"

#include "shader_translate/bytecode/tokens.h"

namespace reglaze::shader {
namespace {

constexpr uint32_t parameter = token::is_parameter.put(1);

void encode_operand(uint32_t bits, const std::optional<RelativeAddress>& relative, Profile profile,
                    std::vector<uint32_t>& tokens) {
    tokens.push_back(parameter | bits | token::relative.put(relative.has_value()));
    if (!relative || profile.model() < 2) return;
    const Swizzle swizzle = relative->reg.file == File::Address ? Swizzle::replicate(relative->component) : Swizzle{};
    tokens.push_back(parameter | register_bits(relative->reg) | token::swizzle.put(swizzle.bits));
}

uint32_t bits_of(const Source& source) {
    return register_bits(source.reg) | token::swizzle.put(source.swizzle.bits) |
           token::source_modifier.put(static_cast<uint32_t>(source.modifier));
}

uint32_t bits_of(const Destination& destination) {
    return register_bits(destination.reg) | token::write_mask.put(destination.mask) |
           token::saturate.put(destination.saturate) | token::partial_precision.put(destination.partial_precision) |
           token::centroid.put(destination.centroid) | token::shift.put(static_cast<uint8_t>(destination.shift));
}

uint32_t declaration_token(const Instruction& instruction) {
    if (instruction.destination.reg.file == File::Sampler) {
        return parameter | token::texture_type.put(static_cast<uint32_t>(instruction.texture_type));
    }
    return parameter | token::usage.put(static_cast<uint32_t>(instruction.semantic.usage)) |
           token::usage_index.put(instruction.semantic.index);
}

}  // namespace

uint32_t version_token(Profile profile) {
    return token::stage.put(profile.is_vertex() ? token::vertex_stage : token::pixel_stage) |
           token::version.put(static_cast<uint32_t>(profile.version));
}

void encode(const Instruction& instruction, Profile profile, std::vector<uint32_t>& tokens) {
    const uint32_t control = compares(instruction.op) ? static_cast<uint32_t>(instruction.comparison)
                                                      : static_cast<uint32_t>(instruction.load_mode);
    const size_t head = tokens.size();
    tokens.push_back(token::opcode.put(static_cast<uint32_t>(instruction.op)) | token::control.put(control) |
                     token::predicated.put(instruction.predicate.has_value()) |
                     token::coissue.put(instruction.coissue));

    const auto add = [&](const auto& operand) { encode_operand(bits_of(operand), operand.relative, profile, tokens); };
    if (instruction.op == Op::Dcl) tokens.push_back(declaration_token(instruction));
    if (instruction.has_destination()) add(instruction.destination);
    if (instruction.predicate) add(*instruction.predicate);
    for (const Source& source : instruction.sources()) add(source);
    for (unsigned i = 0; i < literal_count(instruction.op); ++i) tokens.push_back(instruction.literal[i]);

    if (profile.model() >= 2) tokens[head] |= token::length.put(static_cast<uint32_t>(tokens.size() - head - 1));
}

}  // namespace reglaze::shader
