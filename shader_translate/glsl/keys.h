// Describes the state outside a shader's tokens that changes its GLSL. Keys hold choices and never values. They have no
// padding, because they are compared and hashed as bytes. A field that a program does not use stays zero.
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
    Shadow,       // A 2D depth texture is compared with the z coordinate.
    Shadow16,     // This is Shadow with a z from 0 to 2^16 - 1.
    Shadow24,     // This is Shadow with a z from 0 to 2^24 - 1.
    Fetch4,       // The four nearest texels of a single-channel 2D texture are gathered.
    Fetch4Alpha,  // This is Fetch4 of the alpha channel.
};

constexpr bool is_shadow(SamplerKind kind) {
    return kind == SamplerKind::Shadow || kind == SamplerKind::Shadow16 || kind == SamplerKind::Shadow24;
}

enum class FogEquation : uint8_t { None, Exp, Exp2, Linear };  // The values are those of D3DFOGMODE.

// Lists the varyings of a vertex program by location. Texture coordinates 0 to 7, colours 0 and 1 and fog have fixed
// locations. Other semantics of shader model 3 use the free ones.
inline constexpr unsigned max_varyings = 14;
using Varyings = std::array<Semantic, max_varyings>;

inline constexpr unsigned coordinate_sets = 16;  // Only shader model 3 uses the sets beyond the texture stages.

// Both shaders and fixed function use this key.
struct VertexKey {
    uint8_t clip_planes = 0;  // This is the number of enabled planes.
    bool points = false;      // The program writes the point size.
    bool batched = false;     // See Block::VertexObject.
    bool software = false;    // Relative addressing reaches software_vertex_constants.
    bool captured = false;    // The position and the varyings go to transform feedback, for ProcessVertices.
    bool shifted = false;     // The program, instead of the viewport, shifts by half a pixel to the right and down.
    bool zero_times_anything_is_zero = false;
    bool general = false;  // The program takes most of a key from uniforms. See general.h.
    std::array<SamplerKind, vertex_samplers> samplers{};
    // This holds D3DRS_WRAPn for each set of coordinates that is written.
    std::array<uint8_t, coordinate_sets> wrapping{};
};

// Says where each input of a pixel program comes from. It is all zero when every input is at its own location. See
// link().
using Linkage = std::array<uint8_t, max_varyings>;

enum class AlphaTest : uint8_t { Off, Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual };

enum class FogSource : uint8_t {
    Off,
    Factor,  // The fog varying is the blend factor.
    Z,       // `fog_equation` is applied to the pixel's depth.
    W,       // `fog_equation` is applied to the pixel's w.
};

// Both shaders and fixed function use this key.
struct PixelKey {
    std::array<SamplerKind, pixel_samplers> samplers{};
    Linkage linkage{};
    // This has a bit for each stage whose coordinates are divided by w, in fixed function and ps_1_0 to ps_1_3.
    uint8_t projected = 0;
    AlphaTest alpha_test = AlphaTest::Off;
    FogSource fog = FogSource::Off;
    FogEquation fog_equation = FogEquation::None;
    bool flat_shading = false;
    bool point_sprite = false;
    bool zero_times_anything_is_zero = false;
    bool general = false;  // The program takes most of a key from uniforms. See general.h.
};

}  // namespace reglaze::shader
