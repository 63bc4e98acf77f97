#include "shader_translate/validation/validator.h"

#include <algorithm>
#include <utility>

#include "shader_translate/validation/rules.h"

namespace reglaze::shader {
namespace rules {

void Report::add(fmt::string_view message, fmt::format_args arguments) {
    if (diagnostics_.size() == max_diagnostics) return;
    diagnostics_.push_back({offset_, std::string(name_), fmt::vformat(message, arguments)});
}

std::vector<Diagnostic> Report::finish() {
    std::stable_sort(diagnostics_.begin(), diagnostics_.end(),
                     [](const Diagnostic& a, const Diagnostic& b) { return a.offset < b.offset; });
    return std::move(diagnostics_);
}

}  // namespace rules

namespace {

bool check_instruction(const Instruction& instruction, unsigned vertex_constants, rules::Report& report) {
    report.at(instruction);
    if (!rules::check_operands(instruction, vertex_constants, report)) return false;
    rules::check_modifiers(instruction, report);
    return true;
}

}  // namespace

std::vector<Diagnostic> validate(const Shader& shader, Strictness strictness, unsigned vertex_constants) {
    rules::Report report(shader.profile, strictness);
    bool valid = report.require(shader.dialect == Dialect::D3D9 || shader.profile.model() == 1,
                                "Direct3D 8 does not have {}", shader.profile);
    for (const Instruction& instruction : shader.instructions) {
        valid &= check_instruction(instruction, vertex_constants, report);
    }
    if (!valid) return report.finish();

    rules::check_flow(shader, report);
    if (shader.profile.is_ps_1()) rules::check_texture_addressing(shader, report);
    if (report.is_strict()) {
        rules::check_data_flow(shader, report);
        rules::check_slots(shader, report);
    }
    return report.finish();
}

std::vector<Diagnostic> validate(const Instruction& instruction, Profile profile, Strictness strictness,
                                 unsigned vertex_constants) {
    rules::Report report(profile, strictness);
    check_instruction(instruction, vertex_constants, report);
    return report.finish();
}

}  // namespace reglaze::shader
