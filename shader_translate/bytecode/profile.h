// Defines shader stages and versions.
#pragma once

#include <cstdint>
#include <string>

namespace reglaze::shader {

enum class Stage : uint8_t { Vertex, Pixel };

// The values are those of the version token, so a later version compares greater.
enum class Version : uint16_t {
    V1_0 = 0x100,
    V1_1 = 0x101,
    V1_2 = 0x102,
    V1_3 = 0x103,
    V1_4 = 0x104,
    V2_0 = 0x200,
    V2_x = 0x201,
    V2_sw = 0x2FF,
    V3_0 = 0x300,
    V3_sw = 0x3FF,
};

struct VersionRange {
    Version first, last;
    constexpr bool contains(Version version) const { return first <= version && version <= last; }
};

inline constexpr VersionRange never{Version::V3_sw, Version::V1_0};
constexpr VersionRange from(Version first) { return {first, Version::V3_sw}; }

struct Profile {
    Stage stage = Stage::Vertex;
    Version version = Version::V1_1;

    constexpr bool is_vertex() const { return stage == Stage::Vertex; }
    constexpr bool is_pixel() const { return stage == Stage::Pixel; }
    constexpr unsigned model() const { return static_cast<unsigned>(version) >> 8; }
    constexpr bool is_ps_1() const { return is_pixel() && model() == 1; }
    constexpr bool is_software() const { return version == Version::V2_sw || version == Version::V3_sw; }
    bool operator==(const Profile&) const = default;
};

// Returns a name such as "ps_1_4" or "vs_2_x".
std::string name_of(Profile profile);

}  // namespace reglaze::shader
