// The std140 uniform blocks of generated programs, and where blocks and samplers are bound.
#pragma once

#include <array>
#include <cstdint>

namespace reglaze::shader {

using Vec4 = std::array<float, 4>;
using IVec4 = std::array<int32_t, 4>;
// Four vectors whose dot products with an input give the output: the columns of a Direct3D matrix. Fixed function
// applies them as m4x4 does, which keeps its positions identical to a shader's.
using Transform = std::array<Vec4, 4>;

inline constexpr unsigned texture_stages = 8;
inline constexpr unsigned pixel_samplers = 16;  // texture units 0 to 15
inline constexpr unsigned vertex_samplers = 4;  // texture units 16 to 19
inline constexpr unsigned max_lights = 8;
inline constexpr unsigned max_clip_planes = 6;
inline constexpr unsigned max_blend_matrices = 256;
inline constexpr unsigned hardware_vertex_constants = 256;
inline constexpr unsigned software_vertex_constants = 8192;
inline constexpr unsigned pixel_constants = 224;
inline constexpr unsigned flow_constants = 16;
// The largest block that every driver accepts.
inline constexpr unsigned max_block_bytes = 16384;

enum class Block : uint8_t {
    // What changes from draw to draw: a shader's packed float constants, or FixedObject. A batched program holds as
    // many as fit in max_block_bytes, and picks one by gl_InstanceID.
    VertexObject,
    VertexFlow,       // FlowConstants
    VertexScene,      // VertexScene
    FixedLights,      // FixedLights
    TextureMatrices,  // TextureMatrices
    BlendMatrices,    // BlendMatrices
    PixelConstants,   // a shader's packed float constants
    PixelFlow,        // FlowConstants
    PixelScene,       // PixelScene
    BumpEnvironment,  // BumpEnvironment
    // In place of VertexObject where the packed constants outgrow max_block_bytes: a read-only storage block.
    LargeVertexConstants,
    Count,
};

constexpr uint32_t bit_of(Block block) { return 1U << static_cast<unsigned>(block); }

// Storage blocks are numbered apart from uniform blocks, and only eight are promised.
constexpr unsigned binding_of(Block block) {
    return block == Block::LargeVertexConstants ? 0 : static_cast<unsigned>(block);
}

struct FlowConstants {
    std::array<IVec4, flow_constants> integers;
    IVec4 booleans;  // bit n of x is b#n
};

struct FixedObject {
    Transform world_view_projection;
    Transform world_view;
    std::array<Vec4, 3> normal_transform;
    Vec4 diffuse, ambient, specular, emissive;
    Vec4 power;  // x
};

struct VertexScene {
    // The enabled planes, first to last: in eye space for fixed function, in clip space for a shader.
    std::array<Vec4, max_clip_planes> clip_planes;
    Transform projection;
    Vec4 screen_to_clip;  // for pretransformed vertices: position.xy * xy + zw is in -1..1, y up
    Vec4 shift;           // xy: what a `shifted` program adds to the position, y down
    Vec4 point_size;      // size, minimum, maximum, the factor by which the target is enlarged
    Vec4 point_scale;     // A, B, C, viewport height
    Vec4 fog;             // start, end, density, 1 / (end - start)
    Vec4 tween;           // x
};

// Positions and directions are in eye space; directions have unit length and point away from the light.
struct FixedLight {
    Vec4 diffuse, specular, ambient;
    Vec4 position;     // w: range
    Vec4 direction;    // w: falloff
    Vec4 attenuation;  // constant, linear, quadratic, unused
    Vec4 cone;         // cos(theta / 2), cos(phi / 2)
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
    Vec4 fog;              // start, end, density, 1 / (end - start)
    Vec4 alpha_reference;  // x, in 0..255
    Vec4 target_scale;     // x: what gl_FragCoord is multiplied by to give the program's own pixels
    Vec4 texture_factor;
    std::array<Vec4, texture_stages> stage_constants;
};

struct BumpEnvironment {
    std::array<Vec4, texture_stages> matrices;   // M00, M01, M10, M11
    std::array<Vec4, texture_stages> luminance;  // scale, offset
};

}  // namespace reglaze::shader
