#include "shader_translate/assembly/operand_parser.h"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "shader_translate/assembly/spelling.h"

namespace reglaze::shader {
namespace {

bool spells(std::string_view lower_case, std::string_view name) {
    return std::equal(lower_case.begin(), lower_case.end(), name.begin(), name.end(),
                      [](char a, char b) { return a == spelling::to_lower(b); });
}

// Describes a register while the terms of its index are being added up.
struct Reference {
    File file = File::Temp;
    int64_t index = 0;
    bool numbered = true;  // This is false for the c in c[3].
    std::optional<RelativeAddress> relative;
};

std::optional<Reference> find_register(std::string_view word) {
    const std::string_view letters = word.substr(0, word.find_first_of("0123456789"));
    for (const FileInfo& info : file_table()) {
        for (size_t i = 0; i < info.names.size(); ++i) {
            if (spells(word, info.names[i])) return Reference{info.file, static_cast<int64_t>(i)};
        }
        if (info.prefix.empty() || !spells(letters, info.prefix)) continue;
        if (letters == word) return Reference{.file = info.file, .numbered = false};
        const char* const end = word.data() + word.size();
        int32_t index = 0;
        const auto result = std::from_chars(word.data() + letters.size(), end, index);
        if (result.ec == std::errc{} && result.ptr == end) return Reference{info.file, index};
    }
    return std::nullopt;
}

Reference parse_register(Scanner& scanner) {
    const std::string_view word = scanner.word("a register");
    const std::optional<Reference> reference = find_register(word);
    if (!reference) scanner.fail(fmt::format("{} is not a register", quote(word)));
    return *reference;
}

// Parses the letters after a dot into component numbers.
std::string parse_components(Scanner& scanner) {
    const std::string_view word = scanner.word("components");
    std::string components;
    for (const char c : word) {
        const size_t component = std::min(spelling::components.find(c), spelling::color_components.find(c));
        if (component == word.npos || components.size() == 4) {
            scanner.fail(fmt::format("{} is not up to four of x, y, z, w or r, g, b, a", quote(word)));
        }
        components += static_cast<char>(component);
    }
    return components;
}

RelativeAddress parse_address(Scanner& scanner, Profile profile) {
    const Reference reference = parse_register(scanner);
    const std::string components = scanner.accept('.') ? parse_components(scanner) : std::string(1, 0);
    const bool is_address = reference.file == File::Address && reference.index == 0 && profile.is_vertex();
    if (profile.model() < 2 && (!is_address || components[0] != 0)) {
        scanner.fail("shader model 1 indexes only with a vertex shader's a0.x");
    }
    if ((!is_address && reference.file != File::LoopCounter) || components.size() != 1) {
        scanner.fail("an index must be aL or one component of a vertex shader's a0");
    }
    return {{reference.file, 0}, static_cast<uint8_t>(is_address ? components[0] : 0)};
}

// Parses a sum of integers and at most one address register, in brackets.
void parse_index(Scanner& scanner, Profile profile, Reference& reference) {
    if (!scanner.accept('[')) return;
    reference.numbered = true;
    bool subtract = scanner.accept('-');
    do {
        if (subtract || scanner.at_digit()) {
            const int64_t term = scanner.integer();
            reference.index += subtract ? -term : term;
        } else {
            if (reference.relative) scanner.fail("an index may hold only one register");
            reference.relative = parse_address(scanner, profile);
        }
        subtract = scanner.accept('-');
    } while (subtract || scanner.accept('+'));
    scanner.expect(']');
}

Register resolve(const Scanner& scanner, Profile profile, const Reference& reference) {
    const FileInfo& info = info_of(reference.file);
    if (!reference.numbered) scanner.fail(fmt::format("register {} needs a number", quote(info.prefix)));
    if (reference.index < 0 || reference.index >= info.size) {
        scanner.fail(
            fmt::format("there is no register {}{}", info.prefix.empty() ? "number " : info.prefix, reference.index));
    }
    const Register reg{reference.file, static_cast<uint16_t>(reference.index)};
    // Some register files share a number in the bytecode, so naming the wrong one would silently select the other.
    if (register_from_token(info.type, 0, profile) != Register{reg.file, 0}) {
        scanner.fail(fmt::format("{} has no register {}", name_of(profile), name_of(reg)));
    }
    return reg;
}

std::string_view parse_prefix(Scanner& scanner) {
    if (scanner.accept('-')) return "-";
    if (scanner.accept('!')) return "!";
    if (!scanner.accept('1')) return "";
    scanner.expect('-');
    return "1-";
}

}  // namespace

void parse_destination(Scanner& scanner, Profile profile, Destination& destination) {
    Reference reference = parse_register(scanner);
    parse_index(scanner, profile, reference);
    destination.reg = resolve(scanner, profile, reference);
    destination.relative = reference.relative;
    if (!scanner.accept('.')) return;
    destination.mask = 0;
    for (const char component : parse_components(scanner)) {
        if (destination.mask >> component != 0) scanner.fail("a write mask lists components once, in the order xyzw");
        destination.mask |= 1 << component;
    }
}

Source parse_source(Scanner& scanner, Profile profile) {
    const std::string_view prefix = parse_prefix(scanner);
    std::string_view suffix;
    // Listings put the suffix after the register, the index or the swizzle.
    const auto parse_suffix = [&] {
        if (suffix.empty() && scanner.accept('_')) suffix = scanner.word("a source modifier");
    };
    Reference reference = parse_register(scanner);
    parse_suffix();
    parse_index(scanner, profile, reference);
    parse_suffix();
    Source source{.reg = resolve(scanner, profile, reference), .relative = reference.relative};
    if (scanner.accept('.')) {
        std::string components = parse_components(scanner);
        components.resize(4, components.back());
        source.swizzle.bits = components[0] | components[1] << 2 | components[2] << 4 | components[3] << 6;
    }
    parse_suffix();

    for (const spelling::Modifier& modifier : spelling::modifiers) {
        if (modifier.prefix != prefix || modifier.suffix != suffix) continue;
        source.modifier = modifier.modifier;
        return source;
    }
    scanner.fail(fmt::format("{} is not a source modifier{}", quote(suffix),
                             prefix.empty() ? "" : fmt::format(" that goes with '{}'", prefix)));
}

}  // namespace reglaze::shader
