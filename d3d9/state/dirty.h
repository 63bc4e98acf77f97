// What a change of state makes the next draw work out again.
#pragma once

#include <cstdint>

#include "shader_translate/glsl/uniform_blocks.h"

namespace reglaze::d3d9::dirty {

constexpr uint32_t of(shader::Block block) { return 1U << static_cast<unsigned>(block); }

enum : uint32_t {
    // Uniform blocks stay dirty until a program reads them.
    VertexObject = of(shader::Block::VertexObject),
    VertexFlow = of(shader::Block::VertexFlow),
    VertexScene = of(shader::Block::VertexScene),
    Lights = of(shader::Block::FixedLights),
    TextureMatrices = of(shader::Block::TextureMatrices),
    BlendMatrices = of(shader::Block::BlendMatrices),
    PixelConstants = of(shader::Block::PixelConstants),
    PixelFlow = of(shader::Block::PixelFlow),
    PixelScene = of(shader::Block::PixelScene),
    Bump = of(shader::Block::BumpEnvironment),
    VertexConstants = VertexObject | of(shader::Block::LargeVertexConstants),
    Blocks = of(shader::Block::Count) - 1,

    VertexProgram = 1 << 16,
    PixelProgram = 1 << 17,
    Programs = VertexProgram | PixelProgram,
    Targets = 1 << 18,
    Viewport = 1 << 19,
    Blend = 1 << 20,
    DepthStencil = 1 << 21,
    Raster = 1 << 22,
    Layout = 1 << 23,

    Everything = Blocks | Programs | Targets | Viewport | Blend | DepthStencil | Raster | Layout,
};

}  // namespace reglaze::d3d9::dirty
