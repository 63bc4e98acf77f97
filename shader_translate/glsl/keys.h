// The state outside a shader's tokens that changes its GLSL. Keys hold choices, never values, have no padding, and are
// compared and hashed as bytes; a field that a program does not use stays zero.
#pragma once

#include <array>
#include <cstdint>

#include "shader_translate/bytecode/semantic.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::shader {

// Chooses whether the GLSL quotes each source instruction in a comment.
enum class Comments : bool { Off, SourceInstructions };

enum class SamplerKind : uint8_t {
    Texture2D,
    Cube,
    Volume,
    Shadow,       // a flat depth texture compared with the z coordinate
    Shadow16,     // the same, with a z from 0 to 2^16 - 1
    Shadow24,     // and to 2^24 - 1
    Fetch4,       // a flat single-channel texture whose four nearest texels are gathered
    Fetch4Alpha,  // the same where that channel is alpha
};

constexpr bool is_shadow(SamplerKind kind) {
    return kind == SamplerKind::Shadow || kind == SamplerKind::Shadow16 || kind == SamplerKind::Shadow24;
}

enum class FogEquation : uint8_t { None, Exp, Exp2, Linear };  // numbered as D3DFOGMODE

// The varyings of a vertex program, by location. Texture coordinates 0 to 7, colours 0 and 1 and fog have a location
// of their own; other semantics of shader model 3 take those left free.
inline constexpr unsigned max_varyings = 14;
using Varyings = std::array<Semantic, max_varyings>;

inline constexpr unsigned coordinate_sets = 16;  // those past the texture stages' are for shader model 3

// Shared by shaders and fixed function.
struct VertexKey {
    uint8_t clip_planes = 0;  // how many
    bool points = false;      // write the point size
    bool batched = false;     // see Block::VertexObject
    bool software = false;    // relative addressing reaches software_vertex_constants
    bool captured = false;    // for ProcessVertices: the position and the varyings go to transform feedback
    bool shifted = false;     // by half a pixel to the right and down, in the place of the viewport
    bool zero_times_anything_is_zero = false;
    std::array<SamplerKind, vertex_samplers> samplers{};
    std::array<uint8_t, coordinate_sets> wrapping{};  // D3DRS_WRAPn for each set of coordinates that is written
};

// Where each of a pixel program's inputs comes from; all zero when every one is at its own location. See link().
using Linkage = std::array<uint8_t, max_varyings>;

enum class AlphaTest : uint8_t { Off, Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual };

enum class FogSource : uint8_t {
    Off,
    Factor,  // the fog varying is the blend factor
    Z,       // `fog_equation` of the pixel's depth
    W,       // `fog_equation` of the pixel's w
};

// Shared by shaders and fixed function.
struct PixelKey {
    std::array<SamplerKind, pixel_samplers> samplers{};
    Linkage linkage{};
    uint8_t projected = 0;  // stages whose coordinates are divided by w: fixed function and ps_1_0 to ps_1_3
    AlphaTest alpha_test = AlphaTest::Off;
    FogSource fog = FogSource::Off;
    FogEquation fog_equation = FogEquation::None;
    bool flat_shading = false;
    bool point_sprite = false;
    bool zero_times_anything_is_zero = false;
};

}  // namespace reglaze::shader
