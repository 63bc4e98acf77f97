// Defines a decoded shader.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "shader_translate/bytecode/bytecode.h"
#include "shader_translate/bytecode/opcodes.h"
#include "shader_translate/bytecode/registers.h"
#include "shader_translate/bytecode/semantic.h"

namespace reglaze::shader {

struct Diagnostic {
    uint32_t offset = 0;      // This is the instruction's distance in tokens from the version token.
    std::string instruction;  // This name is empty if the error lies outside any instruction.
    std::string message;
    unsigned line = 0;  // Lines count from 1, and are known only for assembly text.
};

// Returns text such as "token 12: texbem: the shader ends inside this instruction", or "line 3: ..." if the line is
// known.
std::string to_string(const Diagnostic& diagnostic);

// These four are numbered as in the bytecode.
enum class SourceModifier : uint8_t {
    None,
    Negate,
    Bias,
    NegateBias,
    SignedScale,  // This is written _bx2.
    NegateSignedScale,
    Complement,
    Double,  // This is written _x2.
    NegateDouble,
    DivideByZ,
    DivideByW,
    Abs,
    NegateAbs,
    Not,
};
enum class Comparison : uint8_t { None, Greater, Equal, GreaterEqual, Less, NotEqual, LessEqual };
enum class LoadMode : uint8_t { Plain, Project, Bias };  // These select texld, texldp and texldb.
enum class TextureType : uint8_t { Unknown, Texture2D = 2, Cube, Volume };

// A mask has a bit for each component, with x lowest.
using Mask = uint8_t;
inline constexpr Mask mask_x = 1, mask_y = 2, mask_z = 4, mask_w = 8, mask_xy = 3, mask_xyz = 7, mask_all = 15;

// A swizzle has two bits for each component of the result, with x lowest.
struct Swizzle {
    uint8_t bits = 0xE4;

    static constexpr Swizzle replicate(unsigned component) { return {static_cast<uint8_t>(component * 0x55)}; }
    constexpr unsigned operator[](unsigned component) const { return bits >> (2 * component) & 3; }
    constexpr bool is_identity() const { return bits == Swizzle{}.bits; }
    constexpr bool is_replicate() const { return bits == replicate(bits & 3).bits; }
    // Returns the register's components that end up in `lanes` of the result.
    constexpr Mask sources_of(Mask lanes) const {
        Mask components = 0;
        for (unsigned i = 0; i < 4; ++i) components |= (lanes >> i & 1) << (*this)[i];
        return components;
    }
    bool operator==(const Swizzle&) const = default;
};

// Names the value that is added to a register's index, which is aL or a component of a0.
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
    int8_t shift = 0;  // The result is multiplied by 2 to this power.
    bool saturate = false, partial_precision = false, centroid = false;
    std::optional<RelativeAddress> relative;
};

struct Instruction {
    Op op = Op::Nop;
    const OpcodeInfo* info = nullptr;
    uint32_t offset = 0;  // This is the distance in tokens from the version token.
    bool coissue = false;
    Comparison comparison = Comparison::None;
    LoadMode load_mode = LoadMode::Plain;
    std::optional<Source> predicate;
    Destination destination;  // This is valid if has_destination(). It also holds the operand of dcl, def and texkill.
    std::array<Source, 4> source{};

    Semantic semantic;  // A dcl of anything but a sampler sets this. It is arbitrary in ps_2_x.
    TextureType texture_type = TextureType::Unknown;  // A dcl of a sampler sets this.
    std::array<uint32_t, 4> literal{};                // These are the bits of a def, defi or defb.

    bool has_destination() const { return info->destinations != 0; }
    std::span<const Source> sources() const { return {source.data(), info->sources}; }
};

// Decoding guarantees known opcodes with the right number of operands, and registers that lie inside their files. The
// validator decides whether the profile allows them.
struct Shader {
    Profile profile;
    Dialect dialect = Dialect::D3D9;
    std::vector<Instruction> instructions;  // These include dcl and def, but not comments.
    std::vector<uint32_t> tokens;           // These run from the version token to the end token.

    // Returns the first dcl of `reg`, or null.
    const Instruction* declaration_of(Register reg) const;

    // Returns what input register `index` of a vertex shader means. Without a dcl, it means what it does in Direct3D 8.
    Semantic input_semantic(unsigned index) const;
};

// Returns whether the instruction gives a constant a value that the application cannot change. In Direct3D 8, def only
// sets the device's constant when the shader is selected.
inline bool is_private_definition(const Shader& shader, const Instruction& instruction) {
    return literal_count(instruction.op) != 0 && shader.dialect == Dialect::D3D9;
}

}  // namespace reglaze::shader
