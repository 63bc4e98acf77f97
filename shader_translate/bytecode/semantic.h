// Defines semantics, which say what a vertex element or shader register means.
#pragma once

#include <array>
#include <cstdint>

namespace reglaze::shader {

// The values are those of the bytecode.
enum class Usage : uint8_t {
    Position,
    BlendWeight,
    BlendIndices,
    Normal,
    PointSize,
    TexCoord,
    Tangent,
    Binormal,
    TessFactor,
    PositionT,
    Color,
    Fog,
    Depth,
    Sample,
    None = 0xFF,
};

struct Semantic {
    Usage usage = Usage::None;
    uint8_t index = 0;
    bool operator==(const Semantic&) const = default;
};

inline constexpr Semantic vertex_position{Usage::Position, 0}, fog_factor{Usage::Fog, 0};
inline constexpr Semantic diffuse_color{Usage::Color, 0}, specular_color{Usage::Color, 1};

constexpr Semantic texture_coordinates(unsigned set) { return {Usage::TexCoord, static_cast<uint8_t>(set)}; }

inline constexpr unsigned max_vertex_inputs = 16;

// Holds the semantic of each attribute location of a vertex program, or Usage::None where nothing is read.
using VertexInputs = std::array<Semantic, max_vertex_inputs>;

// Direct3D 8 has no semantics: its vertex registers have these fixed meanings.
inline constexpr std::array<Semantic, 17> d3d8_register_semantics{{
    {Usage::Position, 0},
    {Usage::BlendWeight, 0},
    {Usage::BlendIndices, 0},
    {Usage::Normal, 0},
    {Usage::PointSize, 0},
    {Usage::Color, 0},
    {Usage::Color, 1},
    {Usage::TexCoord, 0},
    {Usage::TexCoord, 1},
    {Usage::TexCoord, 2},
    {Usage::TexCoord, 3},
    {Usage::TexCoord, 4},
    {Usage::TexCoord, 5},
    {Usage::TexCoord, 6},
    {Usage::TexCoord, 7},
    {Usage::Position, 1},
    {Usage::Normal, 1},
}};

}  // namespace reglaze::shader
