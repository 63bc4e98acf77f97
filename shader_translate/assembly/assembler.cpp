#include "shader_translate/assembly/assembler.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <span>
#include <utility>

#include "shader_translate/assembly/encoder.h"
#include "shader_translate/assembly/operand_parser.h"
#include "shader_translate/assembly/source_text.h"
#include "shader_translate/assembly/spelling.h"
#include "shader_translate/bytecode/decoder.h"
#include "shader_translate/bytecode/limits.h"
#include "shader_translate/bytecode/tokens.h"

namespace reglaze::shader {
namespace {

std::optional<int> position_of(std::string_view word, std::span<const std::string_view> words) {
    const auto found = std::find(words.begin(), words.end(), word);
    return found == words.end() ? std::nullopt : std::optional(static_cast<int>(found - words.begin()));
}

std::optional<Semantic> find_semantic(std::string_view word) {
    const std::string_view name = word.substr(0, word.find_first_of("0123456789"));
    const std::optional<int> usage = position_of(name, spelling::usages);
    if (!usage) return std::nullopt;
    const std::string_view number = name == word ? "0" : word.substr(name.size());
    for (uint8_t index = 0; index < 1 << token::usage_index.width; ++index) {
        if (number == std::to_string(index)) return Semantic{static_cast<Usage>(*usage), index};
    }
    return std::nullopt;
}

Profile parse_profile(Scanner& scanner) {
    std::string word(scanner.word("a version such as vs_1_1 or ps.1.4", "._"));
    std::replace(word.begin(), word.end(), '.', '_');
    // These are the compiler's names for particular sets of 2_x capabilities.
    if (word.ends_with("_2_a") || word == "ps_2_b") word.back() = 'x';
    for (const Profile profile : all_profiles()) {
        if (word == name_of(profile)) return profile;
    }
    scanner.fail(fmt::format("{} is not a version such as vs_1_1 or ps.1.4, with which a shader begins", quote(word)));
}

class InstructionParser {
public:
    InstructionParser(Scanner& scanner, Profile profile) : scanner_(scanner), profile_(profile) {}

    // Leaves the instruction's name in `name` as soon as it is known, and returns its line.
    unsigned parse(std::string& name) {
        instruction.coissue = scanner_.accept('+');
        if (scanner_.accept('(')) parse_predicate();
        const std::string_view word = scanner_.word("an instruction");
        const unsigned line = scanner_.line();
        choose_opcode(word);
        name = word;
        while (scanner_.accept('_')) parse_suffix(scanner_.word("an instruction modifier"));
        if (compares(instruction.op) && instruction.comparison == Comparison::None) {
            scanner_.fail("a comparison such as _gt must follow the name");
        }
        parse_operands();
        return line;
    }

    Instruction instruction;

private:
    void parse_predicate() {
        if (profile_.model() < 2) scanner_.fail(fmt::format("{} has no predicates", name_of(profile_)));
        instruction.predicate = parse_source(scanner_, profile_);
        scanner_.expect(')');
    }

    void choose_opcode(std::string_view word) {
        std::string_view name = word;
        if (const auto mode = position_of(word, spelling::load_modes); mode && profile_.model() >= 2) {
            instruction.load_mode = static_cast<LoadMode>(*mode);
            name = spelling::load_modes[0];
        }
        bool known = position_of(word, spelling::load_modes).has_value();
        for (const OpcodeInfo& row : opcode_table()) {
            if (row.name != name) continue;
            known = true;
            if (find_opcode(row.op, profile_) == &row) return set_opcode(row.op);
        }
        scanner_.fail(known ? fmt::format("{} does not have the instruction {}", name_of(profile_), word)
                            : fmt::format("{} is not an instruction", quote(word)));
    }

    void set_opcode(Op op) {
        instruction.op = op;
        instruction.info = find_opcode(op, profile_);
    }

    void parse_suffix(std::string_view word) {
        if (parse_comparison(word) || parse_declared_kind(word) || parse_result_modifier(word)) return;
        scanner_.fail(fmt::format("it cannot take the suffix {} here", quote(word)));
    }

    bool parse_comparison(std::string_view word) {
        const std::optional<int> comparison = position_of(word, spelling::comparisons);
        if (!comparison || instruction.comparison != Comparison::None) return false;
        if (instruction.op == Op::If) set_opcode(Op::IfC);
        if (instruction.op == Op::Break) set_opcode(Op::BreakC);
        instruction.comparison = static_cast<Comparison>(*comparison);
        return compares(instruction.op);
    }

    bool parse_declared_kind(std::string_view word) {
        if (instruction.op != Op::Dcl || has_semantic() || has_texture_type()) return false;
        instruction.texture_type = static_cast<TextureType>(position_of(word, spelling::texture_types).value_or(0));
        instruction.semantic = find_semantic(word).value_or(Semantic{});
        return has_semantic() || has_texture_type();
    }

    bool parse_result_modifier(std::string_view word) {
        Destination& destination = instruction.destination;
        if (!instruction.has_destination()) return false;
        for (const spelling::Flag& flag : spelling::flags) {
            if (word == flag.suffix) return !std::exchange(destination.*flag.member, true);
        }
        const std::optional<int> shift = position_of(word, spelling::shifts);
        if (!shift || destination.shift != 0) return false;
        destination.shift = static_cast<int8_t>(*shift + spelling::lowest_shift);
        return true;
    }

    void parse_operands() {
        if (instruction.has_destination()) parse_destination(scanner_, profile_, instruction.destination);
        if (instruction.op == Op::Dcl) complete_declaration();
        for (unsigned i = 0; i < instruction.info->sources; ++i) {
            if (i > 0 || instruction.has_destination()) expect_operand();
            instruction.source[i] = parse_source(scanner_, profile_);
        }
        for (unsigned i = 0; i < literal_count(instruction.op); ++i) {
            expect_operand();
            instruction.literal[i] = parse_literal();
        }
        if (scanner_.accept(',')) scanner_.fail(fmt::format("it takes only {}", operand_count()));
    }

    void expect_operand() {
        if (!scanner_.accept(',')) scanner_.fail_expecting(fmt::format("',' since it takes {}", operand_count()));
    }

    std::string operand_count() const {
        const unsigned count =
            instruction.info->destinations + instruction.info->sources + literal_count(instruction.op);
        return fmt::format("{} operand{}", count, count == 1 ? "" : "s");
    }

    void complete_declaration() {
        const File file = instruction.destination.reg.file;
        if (file == File::Sampler ? has_semantic() : has_texture_type()) {
            scanner_.fail("samplers, and only samplers, are declared with _2d, _cube or _volume");
        }
        if (has_semantic()) return;
        if (has_semantics(file, profile_)) {
            scanner_.fail("a usage such as _texcoord1 must follow the name");
        }
        instruction.semantic = vertex_position;
    }

    uint32_t parse_literal() {
        if (instruction.op == Op::Def) return std::bit_cast<uint32_t>(scanner_.real());
        if (instruction.op == Op::DefI) return static_cast<uint32_t>(scanner_.integer());
        const std::string_view word = scanner_.word("true or false");
        if (word != "true" && word != "false") scanner_.fail(fmt::format("{} is not true or false", quote(word)));
        return word == "true";
    }

    bool has_semantic() const { return instruction.semantic.usage != Usage::None; }
    bool has_texture_type() const { return instruction.texture_type != TextureType::Unknown; }

    Scanner& scanner_;
    Profile profile_;
};

// `name` is kept set to the instruction being parsed, for error messages.
std::vector<uint32_t> parse_shader(std::string_view text, std::vector<unsigned>& lines, std::string& name) {
    Scanner scanner(text);
    const Profile profile = parse_profile(scanner);
    std::vector<uint32_t> tokens{version_token(profile)};
    lines.push_back(scanner.line());
    // One instruction too many is enough for the decoder to refuse the shader.
    for (size_t count = 0; !scanner.at_end() && count <= max_instructions; ++count) {
        name.clear();
        InstructionParser parser(scanner, profile);
        const unsigned line = parser.parse(name);
        encode(parser.instruction, profile, tokens);
        lines.resize(tokens.size(), line);
    }
    tokens.push_back(token::end);
    lines.push_back(scanner.line());
    return tokens;
}

}  // namespace

Assembled assemble(std::string_view source, Dialect dialect) {
    Assembled result;
    std::string name;
    try {
        Decoded decoded = decode(parse_shader(prepare_source(source), result.lines, name), dialect);
        result.shader = std::move(decoded.shader);
        result.error = std::move(decoded.error);
        if (result.error) result.error->line = result.lines[result.error->offset];
    } catch (const SyntaxError& error) {
        result.error = Diagnostic{static_cast<uint32_t>(result.lines.size()), name, error.message, error.line};
    }
    return result;
}

}  // namespace reglaze::shader
