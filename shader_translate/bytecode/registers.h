// Lists the register files with their names, their numbers in the bytecode and their sizes.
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
    Address,       // Only vertex shaders have this.
    Texture,       // Only pixel shaders have this.
    RasterOut,     // These are oPos, oFog and oPts.
    ColorVarying,  // These are oD0 and oD1.
    TexCoordOut,   // This exists before vs_3_0.
    Output,        // This exists in vs_3_0.
    ConstInt,
    ColorOut,
    DepthOut,
    Sampler,
    ConstBool,
    LoopCounter,
    Misc,  // These are vPos and vFace.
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
    uint8_t type;                             // This is a D3DSHADER_PARAM_REGISTER_TYPE.
    uint16_t size;                            // No profile has more registers than this.
    std::string_view prefix;                  // A register's name is this prefix and its index.
    std::span<const std::string_view> names;  // These names are used if the prefix is empty.
};

// The table is indexed by File.
std::span<const FileInfo> file_table();
const FileInfo& info_of(File file);

// Returns whether a dcl of one of its registers names a usage.
constexpr bool has_semantics(File file, Profile profile) {
    return file != File::Sampler && (profile.is_vertex() || (profile.model() >= 3 && file == File::Input));
}

// Returns the register that a token's type and number stand for; the index may lie outside the file.
std::optional<Register> register_from_token(unsigned type, unsigned number, Profile profile);

// Returns the type and number bits of a parameter token.
uint32_t register_bits(Register reg);

// These produce a name such as "r3" or "oPos". The register must lie inside its file.
void append_name(std::string& text, Register reg);
std::string name_of(Register reg);

}  // namespace reglaze::shader
