#include "shader_translate/bytecode/decoder.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "shader_translate/bytecode/limits.h"
#include "shader_translate/bytecode/tokens.h"

namespace reglaze::shader {
namespace {

std::optional<Profile> profile_of(uint32_t version_token) {
    const uint32_t stage = token::stage.get(version_token);
    if (stage != token::vertex_stage && stage != token::pixel_stage) return std::nullopt;
    const Profile profile{stage == token::vertex_stage ? Stage::Vertex : Stage::Pixel,
                          static_cast<Version>(token::version.get(version_token))};
    const std::span<const Profile> known = all_profiles();
    return std::find(known.begin(), known.end(), profile) != known.end() ? std::optional(profile) : std::nullopt;
}

bool is_comment(uint32_t value) {
    return token::opcode.get(value) == token::comment_opcode && !token::is_parameter.get(value);
}

const OpcodeInfo* opcode_of(uint32_t value, Profile profile) {
    if (token::is_parameter.get(value)) return nullptr;
    return find_opcode(static_cast<Op>(token::opcode.get(value)), profile);
}

// Reads one instruction. After the first error it yields zeros, so only the caller has to check for one.
class InstructionReader {
public:
    InstructionReader(std::span<const uint32_t> tokens, size_t offset, Profile profile)
        : tokens_(tokens), next_(offset), profile_(profile) {}

    void read(Instruction& instruction) {
        const size_t start = next_;
        const uint32_t head = consume();
        read_controls(instruction, head);
        const uint32_t declaration = instruction.op == Op::Dcl ? consume_parameter() : 0;
        if (instruction.has_destination()) instruction.destination = read_destination();
        if (instruction.op == Op::Dcl) read_declaration(instruction, declaration);
        if (profile_.model() >= 2 && token::predicated.get(head)) instruction.predicate = read_source();
        for (unsigned i = 0; i < instruction.info->sources; ++i) instruction.source[i] = read_source();
        for (unsigned i = 0; i < literal_count(instruction.op); ++i) instruction.literal[i] = consume();

        const size_t operands = next_ - start - 1;
        if (profile_.model() >= 2 && token::length.get(head) != operands) {
            fail(fmt::format("its length is given as {} tokens, but its operands take {}", token::length.get(head),
                             operands));
        }
    }

    size_t next() const { return next_; }
    const std::string& error() const { return error_; }

private:
    void fail(std::string message) {
        if (error_.empty()) error_ = std::move(message);
    }

    uint32_t consume() {
        if (next_ == tokens_.size()) fail("the shader ends inside this instruction");
        return error_.empty() ? tokens_[next_++] : 0;
    }

    uint32_t consume_parameter() {
        const uint32_t value = consume();
        if (!token::is_parameter.get(value)) fail("an operand is missing");
        return error_.empty() ? value : 0;
    }

    void read_controls(Instruction& instruction, uint32_t head) {
        const uint32_t control = token::control.get(head);
        instruction.coissue = token::coissue.get(head);
        if (compares(instruction.op)) {
            if (control == 0 || control > static_cast<uint32_t>(Comparison::LessEqual)) {
                return fail(fmt::format("{} is not a comparison", control));
            }
            instruction.comparison = static_cast<Comparison>(control);
        } else if (instruction.op == Op::Tex && profile_.model() >= 2) {
            if (control > static_cast<uint32_t>(LoadMode::Bias)) {
                return fail(fmt::format("control value {} is neither texldp's nor texldb's", control));
            }
            instruction.load_mode = static_cast<LoadMode>(control);
        }
    }

    void read_declaration(Instruction& instruction, uint32_t value) {
        if (instruction.destination.reg.file == File::Sampler) {
            const auto type = static_cast<TextureType>(token::texture_type.get(value));
            if (type > TextureType::Volume) return fail("the texture type is unknown");
            instruction.texture_type = type < TextureType::Texture2D ? TextureType::Unknown : type;
            return;
        }
        const auto usage = static_cast<Usage>(token::usage.get(value));
        if (usage > Usage::Sample) return fail(fmt::format("{} is not a usage", token::usage.get(value)));
        instruction.semantic = {usage, static_cast<uint8_t>(token::usage_index.get(value))};
    }

    Register register_of(uint32_t value) {
        const unsigned type = token::type_low.get(value) | token::type_high.get(value) << 3;
        const std::optional<Register> reg = register_from_token(type, token::number.get(value), profile_);
        if (!reg) {
            fail(fmt::format("{} is not a register type", type));
            return {};
        }
        const FileInfo& info = info_of(reg->file);
        if (reg->index < info.size) return *reg;
        fail(info.prefix.empty() ? fmt::format("register type {} has no register {}", type, reg->index)
                                 : fmt::format("there is no register {}{}", info.prefix, reg->index));
        return {};
    }

    std::optional<RelativeAddress> read_relative(uint32_t value) {
        if (!token::relative.get(value)) return std::nullopt;
        // Shader model 1 has only a0.x to address with, and no token for it.
        if (profile_.model() < 2) return RelativeAddress{};
        const uint32_t address = consume_parameter();
        const Register reg = register_of(address);
        if (reg.file == File::LoopCounter) return RelativeAddress{reg};
        if (reg.file != File::Address) fail("a relative address must be a0 or aL");
        return RelativeAddress{reg, static_cast<uint8_t>(token::swizzle.get(address) & 3)};
    }

    Destination read_destination() {
        const uint32_t value = consume_parameter();
        const auto shift = static_cast<int>(token::shift.get(value));
        return {.reg = register_of(value),
                .mask = static_cast<Mask>(token::write_mask.get(value)),
                .shift = static_cast<int8_t>(shift < 8 ? shift : shift - 16),
                .saturate = token::saturate.get(value) != 0,
                .partial_precision = token::partial_precision.get(value) != 0,
                .centroid = token::centroid.get(value) != 0,
                .relative = read_relative(value)};
    }

    Source read_source() {
        const uint32_t value = consume_parameter();
        const auto modifier = static_cast<SourceModifier>(token::source_modifier.get(value));
        if (modifier > SourceModifier::Not) fail("a source modifier is unknown");
        return {.reg = register_of(value),
                .swizzle = {static_cast<uint8_t>(token::swizzle.get(value))},
                .modifier = modifier,
                .relative = read_relative(value)};
    }

    std::span<const uint32_t> tokens_;
    size_t next_;
    Profile profile_;
    std::string error_;
};

std::optional<Diagnostic> decode_body(std::span<const uint32_t> tokens, Shader& shader) {
    uint32_t offset = 1;
    const auto error = [&](std::string message, std::string_view instruction = {}) {
        return Diagnostic{offset, std::string(instruction), std::move(message)};
    };
    while (offset < tokens.size()) {
        const uint32_t value = tokens[offset];
        if (offset >= max_tokens) return error(fmt::format("the shader is longer than {} tokens", max_tokens));
        if (value == token::end) {
            shader.tokens.assign(tokens.begin(), tokens.begin() + offset + 1);
            return std::nullopt;
        }
        if (is_comment(value)) {
            if (token::comment_length.get(value) >= tokens.size() - offset) {
                return error("the shader ends inside a comment");
            }
            offset += 1 + token::comment_length.get(value);
            continue;
        }
        const OpcodeInfo* info = opcode_of(value, shader.profile);
        if (!info) return error(fmt::format("{:#010x} is not an instruction", value));
        if (shader.instructions.size() == max_instructions) {
            return error(fmt::format("the shader has more than {} instructions", max_instructions), info->name);
        }
        InstructionReader reader(tokens, offset, shader.profile);
        reader.read(shader.instructions.emplace_back(Instruction{.op = info->op, .info = info, .offset = offset}));
        if (!reader.error().empty()) return error(reader.error(), info->name);
        offset = static_cast<uint32_t>(reader.next());
    }
    return error("the end token is missing");
}

}  // namespace

std::span<const uint32_t> find_tokens(const uint32_t* first) {
    const std::optional<Profile> profile = profile_of(first[0]);
    if (!profile) return {first, 1};
    size_t offset = 1;
    while (offset < max_tokens && first[offset] != token::end) {
        const uint32_t value = first[offset];
        if (is_comment(value)) {
            offset += 1 + token::comment_length.get(value);
            continue;
        }
        const OpcodeInfo* info = opcode_of(value, *profile);
        if (!info) break;
        // The reader stops at the first token that cannot be an operand, so it never passes the end token.
        constexpr size_t longest_instruction = 16;
        InstructionReader reader({first, offset + longest_instruction}, offset, *profile);
        Instruction instruction{.op = info->op, .info = info};
        reader.read(instruction);
        if (!reader.error().empty()) return {first, reader.next()};
        offset = reader.next();
    }
    return {first, offset + 1};
}

Decoded decode(std::span<const uint32_t> tokens, Dialect dialect) {
    if (tokens.empty()) return {.error = Diagnostic{.message = "the shader is empty"}};
    const std::optional<Profile> profile = profile_of(tokens[0]);
    if (!profile) return {.error = Diagnostic{.message = fmt::format("{:#010x} is not a shader version", tokens[0])}};

    Decoded decoded{.shader = {.profile = *profile, .dialect = dialect}};
    decoded.error = decode_body(tokens, decoded.shader);
    return decoded;
}

}  // namespace reglaze::shader
