#include "gl_backend/rendering/measurements.h"

#include <algorithm>
#include <cmath>

#include "gl_backend/rendering/clears.h"
#include "gl_backend/rendering/internal_draw.h"
#include "gl_backend/rendering/scratch_texture.h"

namespace reglaze::gl {
namespace {

// Most of a scene lies between 0.5 and 1, where a float's steps are all of one size.
constexpr float square_depth = 0.75F;

constexpr const char* square_source = R"(#version 450
layout(location = 0) in vec4 edge;
out gl_PerVertex { vec4 gl_Position; };
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4((corner * 2 - 1) * edge.x, 0, 1);
})";

// Finer steps would drown in the rounding of positions on a large target.
float subpixel_step() {
    GLint bits = 0;
    glGetIntegerv(GL_SUBPIXEL_BITS, &bits);
    return std::ldexp(1.0F, -std::clamp(bits, 4, 8));
}

}  // namespace

Measurements::Measurements(StateCache& state, QueryTracker& queries)
    : state_(state),
      queries_(queries),
      square_{.stage = Stage::Vertex, .source = square_source},
      no_color_{.stage = Stage::Pixel, .source = "#version 450\nvoid main() {}"} {}

Measurements::Depths Measurements::draw(Format format, const Square& square) {
    constexpr Rect all{0, 0, 2, 2};
    const ScratchTexture target(state_, {.format = format, .width = all.width, .height = all.height});
    clear_depth_stencil(state_, target.image(), all, {.clears_depth = true});
    const DrawState state{
        .targets = targets_of(target.image()),
        .viewport = {square.viewport_start, square.viewport_start, all.width, all.height, square_depth, 1, all},
        .depth_stencil = {.depth_test = true},
        .vertex_program = &square_,
        .pixel_program = &no_color_,
    };
    draw_internal_quad(state_, queries_, state, [&] {
        glVertexAttrib1f(0, square.edge);
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(0, square.bias_units);
    });
    state_.forget_all();
    Depths depths{};
    glGetTextureImage(target.image().texture->object->name(), 0, GL_DEPTH_COMPONENT, GL_FLOAT, sizeof depths,
                      depths.data());
    return depths;
}

float Measurements::depth_bias_unit(Format format) {
    constexpr float units = 1024;
    const float depth = draw(format, {.bias_units = units}).front();
    return depth > square_depth ? (depth - square_depth) / units : 1.0F / (1 << 24);
}

Rasterization Measurements::rasterization() {
    const auto covered = [](float depth) { return depth > 0; };
    // Its corners are the four centres, of which it must own just one.
    const Depths corners = draw(Format::Depth16, {.edge = 0.5F});
    if (std::count_if(corners.begin(), corners.end(), covered) != 1) return {};
    const auto owned = std::find_if(corners.begin(), corners.end(), covered) - corners.begin();
    // It lies between the centres, unless the viewport moves it by half a pixel.
    const Depths moved = draw(Format::Depth16, {.edge = 0.25F, .viewport_start = 0.5F});
    return {covered(moved.back()), owned % 2 ? -subpixel_step() : 0, owned / 2 ? -subpixel_step() : 0};
}

}  // namespace reglaze::gl
