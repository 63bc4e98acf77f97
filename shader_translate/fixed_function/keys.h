// Describes the fixed-function pipelines as compact keys. The rules of glsl/keys.h apply.
#pragma once

#include "shader_translate/glsl/keys.h"

namespace reglaze::shader {

enum class MaterialSource : uint8_t { Material, Diffuse, Specular };  // The values are those of D3DMATERIALCOLORSOURCE.
enum class LightKind : uint8_t { Off, Point, Spot, Directional };     // The values are those of D3DLIGHTTYPE.
enum class VertexFog : uint8_t { Off, Exp, Exp2, Linear, SpecularAlpha };
enum class CoordinateSource : uint8_t { Unused, Vertex, Normal, Position, Reflection, SphereMap };

// Describes how one stage gets its texture coordinates.
struct CoordinateKey {
    CoordinateSource source = CoordinateSource::Unused;
    uint8_t set = 0;         // For Vertex, this selects one of the vertex's sets.
    uint8_t supplied = 0;    // For Vertex, this is the number of components, or 0 if the vertex lacks the set.
    uint8_t count = 0;       // This is D3DTTFF_COUNTn, or 0 for no transform.
    bool projected = false;  // The divisor must end up in w.
};

struct FixedVertexKey {
    VertexKey shared;
    bool pretransformed = false;
    bool has_normal = false, has_diffuse = false, has_specular = false, has_point_size = false;
    uint8_t blend_matrices = 0;  // This is one more than the number of weights, or 0 without vertex blending.
    bool indexed_blend = false;
    bool color_indices = false;  // The indices are a D3DCOLOR.
    bool tween = false;
    bool lighting = false, specular = false, local_viewer = false, normalize_normals = false;
    MaterialSource diffuse_source{}, ambient_source{}, specular_source{}, emissive_source{};
    std::array<LightKind, max_lights> lights{};
    VertexFog fog = VertexFog::Off;
    bool range_fog = false;
    bool point_scale = false;
    std::array<CoordinateKey, texture_stages> coordinates{};
    // When ps_3_0 draws pretransformed vertices, these elements and no others reach it unchanged.
    Varyings passed_through{};
};

// The values are those of D3DTEXTUREOP.
enum class TextureOp : uint8_t {
    Disable = 1,
    SelectArg1,
    SelectArg2,
    Modulate,
    Modulate2x,
    Modulate4x,
    Add,
    AddSigned,
    AddSigned2x,
    Subtract,
    AddSmooth,
    BlendDiffuseAlpha,
    BlendTextureAlpha,
    BlendFactorAlpha,
    BlendTextureAlphaPremultiplied,
    BlendCurrentAlpha,
    Premodulate,
    ModulateAlphaAddColor,
    ModulateColorAddAlpha,
    ModulateInverseAlphaAddColor,
    ModulateInverseColorAddAlpha,
    BumpEnvMap,
    BumpEnvMapLuminance,
    DotProduct3,
    MultiplyAdd,
    Lerp,
};

// The values are those of the D3DTA constants.
enum class ArgumentSource : uint8_t { Diffuse, Current, Texture, Factor, Specular, Temp, Constant };

struct Argument {
    ArgumentSource source = ArgumentSource::Diffuse;
    bool complement = false;
    bool alpha_replicate = false;
};

struct Combiner {
    TextureOp op = TextureOp::Disable;
    std::array<Argument, 3> arguments{};  // These are ARG0, ARG1 and ARG2.
};

// Bit n is set if `op` reads ARGn.
unsigned arguments_read(TextureOp op);

struct StageKey {
    Combiner color, alpha;  // The first disabled colour operation ends the cascade.
    bool to_temp = false;
};

struct FixedPixelKey {
    PixelKey shared;
    std::array<StageKey, texture_stages> stages{};
    bool add_specular = false;
};

}  // namespace reglaze::shader
