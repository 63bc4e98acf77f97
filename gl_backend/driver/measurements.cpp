#include "gl_backend/driver/measurements.h"

#include <algorithm>
#include <cmath>

#include "gl_backend/driver/fault_measurements.h"
#include "gl_backend/driver/measuring_square.h"

namespace reglaze::gl {
namespace {

using namespace measuring;

// Most of a scene lies between 0.5 and 1, where a float's steps are all of one size.
constexpr float square_depth = 0.75F;

// Returns the depths row by row, with zero where the square does not cover a pixel.
std::array<float, side * side> depths_after(const DriverInfo& driver, Format format, const Square& square) {
    const TextureName texture = create_texture(driver, row_of(format).internal, row_of(format));
    glBindTexture(GL_TEXTURE_2D, 0);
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

TextureName create_multisampled(GLenum internal, GLsizei samples) {
    auto name = TextureName::create(glGenTextures);
    glBindTexture(GL_TEXTURE_2D_MULTISAMPLE, *name);
    glTexImage2DMultisample(GL_TEXTURE_2D_MULTISAMPLE, samples, internal, side, side, GL_TRUE);
    return name;
}

// A driver may refuse a count for one format, or round it up for a colour format and not for the depth format.
bool can_multisample(const DriverInfo& driver, Format format, GLsizei samples) {
    const bool is_color = layout_of(format).aspect == Aspect::Color;
    const TextureName color =
        create_multisampled(internal_format_of(driver, {.format = is_color ? format : Format::Rgba8}), samples);
    const TextureName depth =
        create_multisampled(row_of(is_color ? Format::Depth24Stencil8 : format).internal, samples);
    const FramebufferName target = bind_target(GL_COLOR_ATTACHMENT0, *color, GL_TEXTURE_2D_MULTISAMPLE);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D_MULTISAMPLE, *depth, 0);
    return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

// The limits that GL reports are those of its best formats.
void measure_samples(DriverInfo& driver) {
    constexpr uint32_t most_in_direct3d = 16;
    for (size_t index = 0; index < driver.max_samples_by_format.size(); ++index) {
        const auto format = static_cast<Format>(index);
        uint8_t& most = driver.max_samples_by_format[index] = 1;
        while (layout_of(format).renderable && most * 2U <= std::min(driver.max_samples, most_in_direct3d) &&
               can_multisample(driver, format, most * 2))
            most *= 2;
    }
    driver.max_samples = driver.max_samples_by_format[static_cast<size_t>(Format::Bgra8)];
}

}  // namespace

void measure(DriverInfo& driver) {
    const Session session;
    measure_depth(driver);
    measure_faults(driver);
    measure_samples(driver);
}

}  // namespace reglaze::gl
