// Defines the std140 uniform blocks of generated programs, and where blocks and samplers are bound.
#pragma once

#include <array>
#include <cstdint>

namespace reglaze::shader {

using Vec4 = std::array<float, 4>;
using IVec4 = std::array<int32_t, 4>;
// A transform is four vectors whose dot products with an input give the output, which are the columns of a Direct3D
// matrix. Fixed function applies them as m4x4 does, so that its positions are identical to a shader's.
using Transform = std::array<Vec4, 4>;

inline constexpr unsigned texture_stages = 8;
inline constexpr unsigned pixel_samplers = 16;  // These use texture units 0 to 15.
inline constexpr unsigned vertex_samplers = 4;  // These use texture units 16 to 19.
// Where there are no storage blocks, Block::LargeVertexConstants is a texture of this width on this unit.
inline constexpr unsigned large_constants_width = 256, large_constants_unit = pixel_samplers + vertex_samplers;
inline constexpr unsigned max_lights = 8;
inline constexpr unsigned max_clip_planes = 6;
inline constexpr unsigned max_blend_matrices = 256;
inline constexpr unsigned hardware_vertex_constants = 256;
inline constexpr unsigned software_vertex_constants = 8192;
inline constexpr unsigned pixel_constants = 224;
inline constexpr unsigned flow_constants = 16;
// This is the largest block that every driver accepts.
inline constexpr unsigned max_block_bytes = 16384;

enum class Block : uint8_t {
    // This block changes from draw to draw. It holds a shader's packed float constants, or a FixedObject. A batched
    // program has as many as fit in max_block_bytes, and picks one by gl_InstanceID.
    VertexObject,
    VertexFlow,  // This holds FlowConstants.
    VertexScene,
    FixedLights,
    TextureMatrices,
    BlendMatrices,
    PixelConstants,  // This holds a shader's packed float constants.
    PixelFlow,       // This holds FlowConstants.
    PixelScene,
    BumpEnvironment,
    // This read-only storage block replaces VertexObject when the packed constants exceed max_block_bytes.
    LargeVertexConstants,
    Count,
};

constexpr uint32_t bit_of(Block block) { return 1U << static_cast<unsigned>(block); }

// Storage blocks have their own binding numbers, and OpenGL guarantees only eight.
constexpr unsigned binding_of(Block block) {
    return block == Block::LargeVertexConstants ? 0 : static_cast<unsigned>(block);
}

struct FlowConstants {
    std::array<IVec4, flow_constants> integers;
    IVec4 booleans;  // Bit n of x is b#n.
};

struct FixedObject {
    Transform world_view_projection;
    Transform world_view;
    std::array<Vec4, 3> normal_transform;
    Vec4 diffuse, ambient, specular, emissive;
    Vec4 power;  // Only x is used.
};

struct VertexScene {
    // The enabled planes come first. They are in eye space for fixed function, and in clip space for a shader.
    std::array<Vec4, max_clip_planes> clip_planes;
    Transform projection;
    Vec4 screen_to_clip;  // For pretransformed vertices, position.xy * xy + zw is in -1..1, with y up.
    Vec4 shift;           // A `shifted` program adds xy to the position, with y down.
    Vec4 point_size;      // This holds the size, the minimum, the maximum and the target's scale.
    Vec4 point_scale;     // This holds A, B, C and the viewport's height.
    Vec4 fog;             // This holds start, end, density and 1 / (end - start).
    Vec4 tween;           // Only x is used.
};

// Positions and directions are in eye space; directions have unit length and point away from the light.
struct FixedLight {
    Vec4 diffuse, specular, ambient;
    Vec4 position;     // w is the range.
    Vec4 direction;    // w is the falloff.
    Vec4 attenuation;  // This holds the constant, linear and quadratic factors.
    Vec4 cone;         // This holds cos(theta / 2) and cos(phi / 2).
};

struct FixedLights {
    Vec4 ambient;
    std::array<FixedLight, max_lights> lights;
};

struct TextureMatrices {
    std::array<Transform, texture_stages> stages;
};

struct BlendMatrices {
    std::array<Transform, max_blend_matrices> world_view;
};

struct PixelScene {
    Vec4 fog_color;
    Vec4 fog;              // This holds start, end, density and 1 / (end - start).
    Vec4 alpha_reference;  // x is the reference, in 0..255.
    Vec4 target_scale;     // gl_FragCoord times x is the position in the game's own pixels.
    Vec4 texture_factor;
    std::array<Vec4, texture_stages> stage_constants;
};

struct BumpEnvironment {
    std::array<Vec4, texture_stages> matrices;   // Each holds M00, M01, M10 and M11.
    std::array<Vec4, texture_stages> luminance;  // Each holds the scale and the offset.
};

}  // namespace reglaze::shader
