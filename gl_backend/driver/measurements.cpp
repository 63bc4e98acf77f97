#include "gl_backend/driver/measurements.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "gl_backend/driver/format_table.h"
#include "gl_backend/driver/gl_name.h"
#include "gl_backend/driver/programs.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

// Every measurement draws one square, in the middle of a target of two by two pixels.
constexpr GLsizei side = 2;

constexpr const char* square_source = R"(#version 330 core
layout(location = 0) in vec4 edge;
void main() {
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4((corner * 2.0 - 1.0) * edge.x, 0.0, 1.0);
})";

constexpr const char* texel_source = R"(#version 330 core
uniform sampler2D image;
layout(location = 0) out vec4 color;
void main() { color = texture(image, vec2(0.25)); })";

// Most of a scene lies between 0.5 and 1, where a float's steps are all of one size.
constexpr float square_depth = 0.75F;

struct Square {
    float edge = 1;  // This is its distance from the middle, in clip space.
    float viewport_start = 0;
    float bias_units = 0;
};

void draw(const Square& square) {
    if (square.viewport_start != 0)
        glViewportIndexedf(0, square.viewport_start, square.viewport_start, side, side);
    else
        glViewport(0, 0, side, side);
    glVertexAttrib4f(0, square.edge, 0, 0, 0);
    glPolygonOffset(0, square.bias_units);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

TextureName create_texture(const DriverInfo& driver, GLenum internal, const FormatRow& format) {
    auto name = TextureName::create(glGenTextures);
    glBindTexture(GL_TEXTURE_2D, *name);
    if (driver.has(Feature::TextureStorage))
        glTexStorage2D(GL_TEXTURE_2D, 1, internal, side, side);
    else
        glTexImage2D(GL_TEXTURE_2D, 0, internal, side, side, 0, format.components, format.type, nullptr);
    glBindTexture(GL_TEXTURE_2D, 0);
    return name;
}

FramebufferName bind_target(GLenum attachment, GLuint texture) {
    auto name = FramebufferName::create(glGenFramebuffers);
    glBindFramebuffer(GL_FRAMEBUFFER, *name);
    glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture, 0);
    const GLenum buffer = attachment == GL_COLOR_ATTACHMENT0 ? attachment : GL_NONE;
    glDrawBuffers(1, &buffer);
    glReadBuffer(buffer);
    return name;
}

// Returns the depths row by row, with zero where the square does not cover a pixel.
std::array<float, side * side> depths_after(const DriverInfo& driver, Format format, const Square& square) {
    const TextureName texture = create_texture(driver, row_of(format).internal, row_of(format));
    const FramebufferName target = bind_target(GL_DEPTH_ATTACHMENT, *texture);
    std::array<float, side * side> depths{};
    glClearBufferfv(GL_DEPTH, 0, depths.data());
    draw(square);
    glReadPixels(0, 0, side, side, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    return depths;
}

float depth_bias_unit(const DriverInfo& driver, Format format) {
    constexpr float units = 1024;
    const float depth = depths_after(driver, format, {.bias_units = units}).front();
    return depth > square_depth ? (depth - square_depth) / units : 1.0F / (1 << 24);
}

// Finer steps would drown in the rounding of positions on a large target.
float subpixel_step() {
    GLint bits = 0;
    glGetIntegerv(GL_SUBPIXEL_BITS, &bits);
    return std::ldexp(1.0F, -std::clamp(bits, 4, 8));
}

Rasterization measure_rasterization(const DriverInfo& driver) {
    const auto covered = [](float depth) { return depth > 0; };
    Rasterization result{.fractional_viewports = driver.has(Feature::ViewportArray)};
    // This square's corners are the four centres, of which it must own just one.
    const auto corners = depths_after(driver, Format::Depth16, {.edge = 0.5F});
    if (std::ranges::count_if(corners, covered) != 1) return result;
    const auto owned = std::ranges::find_if(corners, covered) - corners.begin();
    result.nudge_x = owned % side ? -subpixel_step() : 0;
    result.nudge_y = owned / side ? -subpixel_step() : 0;
    // This one lies between the centres, unless the viewport moves it by half a pixel.
    if (result.fractional_viewports)
        result.fractional_viewports =
            covered(depths_after(driver, Format::Depth16, {.edge = 0.25F, .viewport_start = 0.5F}).back());
    return result;
}

void measure_depth(DriverInfo& driver) {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glDepthRange(square_depth, square_depth);
    driver.rasterization = measure_rasterization(driver);
    for (size_t index = 0; index < driver.depth_bias_units.size(); ++index) {
        const auto format = static_cast<Format>(index);
        driver.depth_bias_units[index] =
            layout_of(format).aspect == Aspect::Color ? 1 : depth_bias_unit(driver, format);
    }
    glDisable(GL_DEPTH_TEST);
}

// A middle grey, and what it becomes when it is decoded from sRGB or encoded to it.
constexpr uint8_t grey = 128, decoded_grey = 55, encoded_grey = 188;

TextureName create_grey(const DriverInfo& driver, GLenum internal) {
    TextureName name = create_texture(driver, internal, row_of(Format::Rgba8));
    std::array<uint8_t, side * side * 4> texels{};
    texels.fill(grey);
    glBindTexture(GL_TEXTURE_2D, *name);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return name;
}

TextureName create_srgb_view(const TextureName& texture) {
    auto name = TextureName::create(glGenTextures);
    glTextureView(*name, GL_TEXTURE_2D, *texture, GL_SRGB8_ALPHA8, 0, 1, 0, 1);
    return name;
}

// Draws `source` to `target`, and says whether `stored`, which is the target's storage, then holds `expected`.
bool draws(const TextureName& source, const TextureName& target, const TextureName& stored, int expected) {
    const FramebufferName framebuffer = bind_target(GL_COLOR_ATTACHMENT0, *target);
    glBindTexture(GL_TEXTURE_2D, *source);
    draw({});
    std::array<uint8_t, side * side * 4> texels{};
    glBindTexture(GL_TEXTURE_2D, *stored);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return std::abs(texels[0] - expected) <= 4;
}

// Intel's driver for Windows, and older ones of AMD, ignore the format of a view.
void measure_srgb_views(DriverInfo& driver) {
    if (!driver.has(Feature::TextureView)) return;
    const auto sampler = SamplerName::create(glGenSamplers);
    glSamplerParameteri(*sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glBindSampler(0, *sampler);
    glEnable(GL_FRAMEBUFFER_SRGB);
    const TextureName source = create_grey(driver, GL_RGBA8);
    const TextureName target = create_texture(driver, GL_RGBA8, row_of(Format::Rgba8));
    // A driver that draws nothing at all says nothing about its views.
    if (!draws(source, target, target, grey)) return;
    if (draws(create_srgb_view(source), target, target, decoded_grey) &&
        draws(source, create_srgb_view(target), target, encoded_grey))
        return;
    log::info("The driver ignores the format of a texture view, so views are not used");
    driver.features.set(Feature::TextureView, false);
}

void measure_packed_formats(DriverInfo& driver) {
    for (const Format format : {Format::R5G6B5, Format::A1R5G5B5, Format::A4R4G4B4}) {
        if (format == Format::R5G6B5 && !driver.has(Feature::Rgb565)) continue;
        const TextureName texture = create_texture(driver, row_of(format).internal, row_of(format));
        const FramebufferName target = bind_target(GL_COLOR_ATTACHMENT0, *texture);
        if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
            driver.workarounds.set(Workaround::WidenPackedFormats, true);
    }
}

}  // namespace

void measure(DriverInfo& driver) {
    const auto vertex_array = VertexArrayName::create(glGenVertexArrays);
    glBindVertexArray(*vertex_array);
    ProgramLink link({.vertex = square_source, .pixel = texel_source});
    if (!link.succeeded()) throw std::runtime_error("it refuses a shader in GLSL 3.30: " + link.messages());
    const ProgramName program = link.release_program();
    glUseProgram(*program);

    measure_depth(driver);
    measure_srgb_views(driver);
    measure_packed_formats(driver);
}

}  // namespace reglaze::gl
