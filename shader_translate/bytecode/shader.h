// A decoded shader.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "shader_translate/bytecode/opcodes.h"
#include "shader_translate/bytecode/registers.h"
#include "shader_translate/bytecode/semantic.h"

namespace reglaze::shader {

// Direct3D 8's vertex shaders have no dcl: their inputs have the d3d8_register_semantics.
enum class Dialect : uint8_t { D3D8, D3D9 };

struct Diagnostic {
    uint32_t offset = 0;      // of the instruction, in tokens from the version token
    std::string instruction;  // its name; empty if the fault lies outside any instruction
    std::string message;
    unsigned line = 0;  // from 1, where the shader came from assembly
};

// Such as "token 12: texbem: the shader ends inside this instruction", or "line 3: ..." where the line is known.
std::string to_string(const Diagnostic& diagnostic);

// These four are numbered as in the bytecode.
enum class SourceModifier : uint8_t {
    None,
    Negate,
    Bias,
    NegateBias,
    SignedScale,  // _bx2
    NegateSignedScale,
    Complement,
    Double,  // _x2
    NegateDouble,
    DivideByZ,
    DivideByW,
    Abs,
    NegateAbs,
    Not,
};
enum class Comparison : uint8_t { None, Greater, Equal, GreaterEqual, Less, NotEqual, LessEqual };
enum class LoadMode : uint8_t { Plain, Project, Bias };  // texld, texldp, texldb
enum class TextureType : uint8_t { Unknown, Texture2D = 2, Cube, Volume };

// A bit for each component, x lowest.
using Mask = uint8_t;
inline constexpr Mask mask_x = 1, mask_y = 2, mask_z = 4, mask_w = 8, mask_xy = 3, mask_xyz = 7, mask_all = 15;

// Two bits for each component of the result, x lowest.
struct Swizzle {
    uint8_t bits = 0xE4;

    static constexpr Swizzle replicate(unsigned component) { return {static_cast<uint8_t>(component * 0x55)}; }
    constexpr unsigned operator[](unsigned component) const { return bits >> (2 * component) & 3; }
    constexpr bool is_identity() const { return bits == Swizzle{}.bits; }
    constexpr bool is_replicate() const { return bits == replicate(bits & 3).bits; }
    // The register's components that end up in `lanes` of the result.
    constexpr Mask sources_of(Mask lanes) const {
        Mask components = 0;
        for (unsigned i = 0; i < 4; ++i) components |= (lanes >> i & 1) << (*this)[i];
        return components;
    }
    bool operator==(const Swizzle&) const = default;
};

// What is added to a register's index: a component of a0, or aL.
struct RelativeAddress {
    Register reg{File::Address, 0};
    uint8_t component = 0;
};

struct Source {
    Register reg;
    Swizzle swizzle;
    SourceModifier modifier = SourceModifier::None;
    std::optional<RelativeAddress> relative;
};

struct Destination {
    Register reg;
    Mask mask = mask_all;
    int8_t shift = 0;  // the result is multiplied by 2 to this power
    bool saturate = false, partial_precision = false, centroid = false;
    std::optional<RelativeAddress> relative;
};

struct Instruction {
    Op op = Op::Nop;
    const OpcodeInfo* info = nullptr;
    uint32_t offset = 0;  // in tokens from the version token
    bool coissue = false;
    Comparison comparison = Comparison::None;
    LoadMode load_mode = LoadMode::Plain;
    std::optional<Source> predicate;
    Destination destination;  // if has_destination(); also the operand of dcl, def and texkill
    std::array<Source, 4> source{};

    Semantic semantic;                                // dcl, except of a sampler; arbitrary in ps_2_x
    TextureType texture_type = TextureType::Unknown;  // dcl of a sampler
    std::array<uint32_t, 4> literal{};                // the bits that def, defi and defb give

    bool has_destination() const { return info->destinations != 0; }
    std::span<const Source> sources() const { return {source.data(), info->sources}; }
};

// Decoding promises known opcodes with the right number of operands, and registers that lie inside their files.
// Whether the profile allows them is for the validator to say.
struct Shader {
    Profile profile;
    Dialect dialect = Dialect::D3D9;
    std::vector<Instruction> instructions;  // in order, with dcl and def but without comments
    std::vector<uint32_t> tokens;           // from the version token to the end token

    // The first dcl of `reg`, or null.
    const Instruction* declaration_of(Register reg) const;

    // What input register `index` of a vertex shader means. Without a dcl, it means what it does in Direct3D 8.
    Semantic input_semantic(unsigned index) const;
};

// Whether the instruction gives a constant a value that the application cannot change. In Direct3D 8, def only sets the
// device's constant when the shader is selected.
inline bool is_private_definition(const Shader& shader, const Instruction& instruction) {
    return literal_count(instruction.op) != 0 && shader.dialect == Dialect::D3D9;
}

}  // namespace reglaze::shader
