#include "shader_translate/bytecode/profile.h"

#include <fmt/core.h>

namespace reglaze::shader {

bool exists(Profile profile) {
    using enum Version;
    switch (profile.version) {
    case V1_2:
    case V1_3:
    case V1_4: return profile.is_pixel();
    case V1_0:
    case V1_1:
    case V2_0:
    case V2_x:
    case V2_sw:
    case V3_0:
    case V3_sw: return true;
    }
    return false;
}

std::string name_of(Profile profile) {
    const char* stage = profile.is_vertex() ? "vs" : "ps";
    if (profile.is_software()) return fmt::format("{}_{}_sw", stage, profile.model());
    if (profile.version == Version::V2_x) return fmt::format("{}_2_x", stage);
    return fmt::format("{}_{}_{}", stage, profile.model(), static_cast<unsigned>(profile.version) & 0xFF);
}

}  // namespace reglaze::shader
