// Declares the validator's groups of rules, and the report that they write to.
#pragma once

#include <fmt/core.h>

#include <type_traits>
#include <vector>

#include "shader_translate/validation/validator.h"

namespace reglaze::shader::rules {

class Report {
public:
    Report(Profile profile, Strictness strictness) : profile(profile), strictness_(strictness) {}

    // Later errors are attributed to `instruction`, or to an `offset` outside any instruction.
    void at(const Instruction& instruction) { at(instruction.offset, instruction.info->name); }
    void at(uint32_t offset, std::string_view name = {}) {
        offset_ = offset;
        name_ = name;
    }

    // Checks a rule that devices enforce too. Returns `holds`.
    template <class... Arguments>
    bool require(bool holds, fmt::format_string<const Arguments&...> message, const Arguments&... arguments) {
        if (!holds) add(message, fmt::make_format_args(arguments...));
        return holds;
    }

    // Checks a documented rule that devices let pass. Returns `holds`.
    template <class... Arguments>
    bool expect(bool holds, fmt::format_string<const Arguments&...> message, const Arguments&... arguments) {
        if (!holds && is_strict()) add(message, fmt::make_format_args(arguments...));
        return holds;
    }

    bool is_strict() const { return strictness_ == Strictness::Tool; }
    std::vector<Diagnostic> finish();

    const Profile profile;

private:
    void add(fmt::string_view message, fmt::format_args arguments);

    Strictness strictness_;
    uint32_t offset_ = 0;
    std::string_view name_;
    std::vector<Diagnostic> diagnostics_;
};

// These check one instruction. The other groups run only if these pass.
bool check_operands(const Instruction& instruction, unsigned vertex_constants, Report& report);

// This also checks masks, swizzles and read ports.
void check_modifiers(const Instruction& instruction, Report& report);

// These check a whole shader.
void check_flow(const Shader& shader, Report& report);
// This applies only to ps_1_x.
void check_texture_addressing(const Shader& shader, Report& report);
void check_data_flow(const Shader& shader, Report& report);
void check_slots(const Shader& shader, Report& report);

constexpr bool is_setup(Op op) { return op == Op::Dcl || literal_count(op) != 0; }
inline bool is_texture(const Instruction& instruction) { return instruction.info->name.starts_with("tex"); }
inline uint32_t end_offset(const Shader& shader) { return static_cast<uint32_t>(shader.tokens.size() - 1); }

}  // namespace reglaze::shader::rules

// Names are spelt out only when a rule is broken.
template <class Named>
requires std::is_same_v<Named, reglaze::shader::Register> || std::is_same_v<Named, reglaze::shader::Profile>
struct fmt::formatter<Named> {
    constexpr auto parse(format_parse_context& context) { return context.begin(); }
    auto format(const Named& named, format_context& context) const {
        return fmt::format_to(context.out(), "{}", name_of(named));
    }
};
