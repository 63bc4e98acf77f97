// Defines the dirty flags, which tell the next draw what it has to compute again. States and resources both set them.
#pragma once

#include <cstdint>

#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::d3d9 {

namespace dirty {

enum : uint32_t {
    // Uniform blocks stay dirty until a program reads them.
    VertexObject = bit_of(shader::Block::VertexObject),
    VertexFlow = bit_of(shader::Block::VertexFlow),
    VertexScene = bit_of(shader::Block::VertexScene),
    Lights = bit_of(shader::Block::FixedLights),
    TextureMatrices = bit_of(shader::Block::TextureMatrices),
    BlendMatrices = bit_of(shader::Block::BlendMatrices),
    PixelConstants = bit_of(shader::Block::PixelConstants),
    PixelFlow = bit_of(shader::Block::PixelFlow),
    PixelScene = bit_of(shader::Block::PixelScene),
    Bump = bit_of(shader::Block::BumpEnvironment),
    VertexConstants = VertexObject | bit_of(shader::Block::LargeVertexConstants),
    Blocks = bit_of(shader::Block::Count) - 1,

    VertexProgram = 1 << 16,
    PixelProgram = 1 << 17,
    Programs = VertexProgram | PixelProgram,
    Targets = 1 << 18,
    Viewport = 1 << 19,
    Blend = 1 << 20,
    DepthStencil = 1 << 21,
    Raster = 1 << 22,
    Layout = 1 << 23,
    // A bound surface must be prepared for drawing again, which implies Targets.
    TargetImages = 1 << 24,

    Everything = Blocks | Programs | Targets | Viewport | Blend | DepthStencil | Raster | Layout | TargetImages,
};

static_assert(Blocks < VertexProgram, "The bits of the uniform blocks must lie below the others");

}  // namespace dirty

// Everything starts dirty.
struct DirtyFlags {
    void mark_all_dirty() { *this = {}; }
    // A resource does not know where it is bound, so a change to one marks every slot.
    void mark_textures_dirty() { dirty_textures = ~0U; }
    void mark_target_images_dirty() { dirty |= dirty::TargetImages; }

    uint32_t dirty = dirty::Everything;
    // These have one bit for each sampler slot.
    uint32_t dirty_samplers = ~0U, dirty_textures = ~0U;
};

}  // namespace reglaze::d3d9
