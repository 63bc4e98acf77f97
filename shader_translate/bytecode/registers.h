// The register files: their names, their numbers in the bytecode and their sizes.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "shader_translate/bytecode/profile.h"

namespace reglaze::shader {

enum class File : uint8_t {
    Temp,
    Input,
    Const,
    Address,       // vertex shaders
    Texture,       // pixel shaders
    RasterOut,     // oPos, oFog, oPts
    ColorVarying,  // oD#
    TexCoordOut,   // before vs_3_0
    Output,        // vs_3_0
    ConstInt,
    ColorOut,
    DepthOut,
    Sampler,
    ConstBool,
    LoopCounter,
    Misc,  // vPos, vFace
    Label,
    Predicate,
};

struct Register {
    File file = File::Temp;
    uint16_t index = 0;
    bool operator==(const Register&) const = default;
};

inline constexpr Register position_out{File::RasterOut, 0};
inline constexpr Register fog_out{File::RasterOut, 1};
inline constexpr Register point_size_out{File::RasterOut, 2};
inline constexpr Register pixel_position{File::Misc, 0};
inline constexpr Register pixel_face{File::Misc, 1};

struct FileInfo {
    File file;
    uint8_t type;                             // D3DSHADER_PARAM_REGISTER_TYPE
    uint16_t size;                            // the most registers that any profile has
    std::string_view prefix;                  // followed by the index, or empty and
    std::span<const std::string_view> names;  // each register has a name of its own
};

// Indexed by File.
std::span<const FileInfo> file_table();
const FileInfo& info_of(File file);

// Whether a dcl of one of its registers names a usage.
constexpr bool has_semantics(File file, Profile profile) {
    return file != File::Sampler && (profile.is_vertex() || (profile.model() >= 3 && file == File::Input));
}

// The register that a token's type and number stand for; the index may lie outside the file.
std::optional<Register> register_from_token(unsigned type, unsigned number, Profile profile);

// The type and number bits of a parameter token.
uint32_t register_bits(Register reg);

// Such as "r3" or "oPos". The register must lie inside its file.
void append_name(std::string& text, Register reg);
std::string name_of(Register reg);

}  // namespace reglaze::shader
