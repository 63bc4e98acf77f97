// Lists the limits of each profile. Where the documentation leaves a number to the device's caps, the largest allowed
// value is used.
#pragma once

#include <cstdint>
#include <span>

#include "shader_translate/bytecode/shader.h"

namespace reglaze::shader {

// A device accepts deeper nesting than any profile allows, up to these limits.
inline constexpr unsigned max_block_depth = 64;
inline constexpr unsigned max_call_depth = 16;

struct Limits {
    Profile profile;
    uint16_t temps, constants, inputs, textures, samplers, flow_constants, labels;
    // Zero means no limit. Where texture instructions have slots of their own, `slots` counts only the other
    // instructions.
    uint16_t slots, texture_slots;
    uint8_t nesting;  // This limits the depth of loops and of calls.
};

std::span<const Profile> all_profiles();
const Limits& limits_of(Profile profile);

// Returns 0 if the profile lacks the file.
unsigned register_count(File file, Profile profile, unsigned vertex_constants);

// Returns how many different registers of the file one instruction may read.
unsigned read_ports(File file, Profile profile);

unsigned slot_count(const Instruction& instruction, Profile profile);

}  // namespace reglaze::shader
