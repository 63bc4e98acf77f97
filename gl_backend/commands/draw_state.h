// The state that a draw depends on, in groups that are set and compared as wholes.
#pragma once

#include <array>
#include <cstdint>

#include "gl_backend/commands/sampler.h"
#include "gl_backend/commands/texture.h"
#include "shader_translate/bytecode/semantic.h"
#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::gl {

struct Buffer;
struct Program;

inline constexpr unsigned max_color_targets = 4;
inline constexpr unsigned max_streams = 16;
inline constexpr unsigned texture_units = shader::pixel_samplers + shader::vertex_samplers;
inline constexpr unsigned block_count = static_cast<unsigned>(shader::Block::Count);
// OpenGL promises at least these.
inline constexpr uint32_t max_stride = 2048;
inline constexpr uint32_t max_attribute_offset = 2047;

struct Targets {
    std::array<Image, max_color_targets> color{};
    Image depth;
    bool srgb = false;  // Writes are encoded, where the format allows it.
    bool operator==(const Targets&) const = default;

    bool holds(const Texture* texture) const {
        for (const Image& image : color)
            if (image.texture == texture) return true;
        return depth.texture == texture;
    }
};

struct Viewport {
    float x = 0, y = 0, width = 0, height = 0;
    float min_depth = 0, max_depth = 1;
    Rect scissor;  // It is always applied.
    float line_width = 1;
    bool operator==(const Viewport&) const = default;
};

enum class BlendFactor : uint8_t {
    Zero,
    One,
    SourceColor,
    InverseSourceColor,
    SourceAlpha,
    InverseSourceAlpha,
    TargetAlpha,
    InverseTargetAlpha,
    TargetColor,
    InverseTargetColor,
    SaturatedSourceAlpha,
    Constant,
    InverseConstant,
};
enum class BlendOp : uint8_t { Add, Subtract, ReverseSubtract, Min, Max };

struct BlendEquation {
    BlendFactor source = BlendFactor::One, target = BlendFactor::Zero;
    BlendOp op = BlendOp::Add;
    bool operator==(const BlendEquation&) const = default;
};

struct BlendState {
    bool enabled = false;
    BlendEquation color, alpha;
    uint8_t opaque_targets = 0;  // This has a bit for each target whose stored alpha counts as 1.
    std::array<uint8_t, max_color_targets> write_masks{0xF, 0xF, 0xF, 0xF};  // Red is bit 0.
    bool alpha_to_coverage = false, dither = false;
    uint32_t sample_mask = ~0U;
    std::array<float, 4> constant{};
    bool operator==(const BlendState&) const = default;
};

enum class Compare : uint8_t { Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always };
enum class StencilOp : uint8_t { Keep, Zero, Replace, Increment, Decrement, Invert, IncrementWrap, DecrementWrap };

struct StencilFace {
    Compare compare = Compare::Always;
    StencilOp fail = StencilOp::Keep, depth_fail = StencilOp::Keep, pass = StencilOp::Keep;
    bool operator==(const StencilFace&) const = default;
};

struct DepthStencilState {
    bool depth_test = false, depth_write = true;
    Compare depth_compare = Compare::Always;
    bool stencil_test = false;
    StencilFace clockwise, counter_clockwise;
    uint8_t reference = 0, read_mask = 0xFF, write_mask = 0xFF;
    bool bounds_test = false;
    float min_bound = 0, max_bound = 1;
    bool operator==(const DepthStencilState&) const = default;
};

// Winding is as seen on the screen; clockwise triangles face the front.
enum class Cull : uint8_t { None, Clockwise, CounterClockwise };
enum class Fill : uint8_t { Solid, Wireframe, Points };

struct RasterState {
    Cull cull = Cull::None;
    Fill fill = Fill::Solid;
    bool multisample = true, depth_clamp = false, smooth_lines = false;
    uint8_t clip_planes = 0;  // This many are enabled.
    float depth_bias = 0;     // It is in units of the depth range from 0 to 1.
    float slope_bias = 0;
    bool operator==(const RasterState&) const = default;
};

enum class AttributeType : uint8_t {
    None,
    Float1,
    Float2,
    Float3,
    Float4,
    Bgra8,
    Ubyte4,
    Short2,
    Short4,
    Ubyte4Normalized,
    Short2Normalized,
    Short4Normalized,
    Ushort2Normalized,
    Ushort4Normalized,
    Unsigned10x3,
    Signed10x3Normalized,
    Half2,
    Half4,
};

struct Attribute {
    AttributeType type = AttributeType::None;
    uint8_t stream = 0;
    uint16_t offset = 0;
    bool operator==(const Attribute&) const = default;
};

using VertexLayout = std::array<Attribute, shader::max_vertex_inputs>;

struct VertexStream {
    Buffer* buffer = nullptr;
    uint32_t offset = 0, stride = 0;
    uint32_t divisor = 0;  // Each element serves this many instances. With 0 it serves one vertex.
    bool operator==(const VertexStream&) const = default;
};

struct TextureBinding {
    Texture* texture = nullptr;
    uint8_t base_level = 0;  // Shaders see this as level 0. It must be the same on every unit that has the texture.
    uint8_t min_level = 0;   // No larger level is sampled.
    bool srgb = false;
    bool operator==(const TextureBinding&) const = default;
};

// This is a part of the stream ring's current segment.
struct BlockBinding {
    uint32_t offset = 0, size = 0;
    bool operator==(const BlockBinding&) const = default;
};

struct DrawState {
    Targets targets;
    Viewport viewport;
    BlendState blend;
    DepthStencilState depth_stencil;
    RasterState raster;
    Program* vertex_program = nullptr;
    Program* pixel_program = nullptr;
    VertexLayout layout{};
    std::array<VertexStream, max_streams> streams{};
    Buffer* indices = nullptr;
    std::array<TextureBinding, texture_units> textures{};
    std::array<SamplerState, texture_units> samplers{};

    // These drop every mention of an object that is about to go, so that a new one at its address is not taken for it.
    void forget(const Texture* texture);
    void forget(const Buffer* buffer);
    void forget(const Program* program);
};

enum class Topology : uint8_t { Points, Lines, LineStrip, Triangles, TriangleStrip, TriangleFan };
enum class IndexType : uint8_t { None = 0, U16 = 2, U32 = 4 };  // The value is the size in bytes.

struct Draw {
    Topology topology = Topology::Triangles;
    IndexType index_type = IndexType::None;
    bool instance_streams = false;  // The draw reads a stream that has a divisor.
    uint32_t first = 0, count = 0;  // It counts indices or, if there are none, vertices.
    int32_t base_vertex = 0;
    uint32_t instances = 1;
    bool operator==(const Draw&) const = default;
};

}  // namespace reglaze::gl
