// Checks how many instructions fit.
#include "shader_translate/bytecode/limits.h"
#include "shader_translate/validation/rules.h"

namespace reglaze::shader::rules {

void check_slots(const Shader& shader, Report& report) {
    const Limits& limits = limits_of(shader.profile);
    if (limits.slots == 0) return;
    unsigned used = 0, texture_used = 0;
    const auto spend = [&](unsigned& count, unsigned slots, unsigned limit, std::string_view kind) {
        report.expect(count > limit || count + slots <= limit, "it does not fit in the {} {} slots of {}", limit, kind,
                      shader.profile);
        count += slots;
    };
    for (const Instruction& instruction : shader.instructions) {
        report.at(instruction);
        if (instruction.op == Op::Phase) used = texture_used = 0;
        const unsigned slots = slot_count(instruction, shader.profile);
        if (limits.texture_slots == 0) {
            spend(used, slots, limits.slots, "instruction");
        } else if (is_texture(instruction)) {
            spend(texture_used, slots, limits.texture_slots, "texture");
            if (instruction.op == Op::TexBemL) spend(used, 1, limits.slots, "arithmetic");
        } else {
            spend(used, instruction.coissue && slots != 0 ? slots - 1 : slots, limits.slots, "arithmetic");
        }
    }
}

}  // namespace reglaze::shader::rules
