#include "shader_translate/bytecode/profile.h"

#include <fmt/core.h>

namespace reglaze::shader {

std::string name_of(Profile profile) {
    const char* stage = profile.is_vertex() ? "vs" : "ps";
    if (profile.is_software()) return fmt::format("{}_{}_sw", stage, profile.model());
    if (profile.version == Version::V2_x) return fmt::format("{}_2_x", stage);
    return fmt::format("{}_{}_{}", stage, profile.model(), static_cast<unsigned>(profile.version) & 0xFF);
}

}  // namespace reglaze::shader
