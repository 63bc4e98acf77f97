#include "gl_backend/driver/fault_measurements.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>

#include "gl_backend/driver/feature_table.h"
#include "gl_backend/driver/measuring_square.h"
#include "gl_backend/host/log.h"

namespace reglaze::gl {
namespace {

using namespace measuring;

// These are a middle grey, and what it becomes when it is decoded from sRGB or encoded to it.
constexpr uint8_t grey = 128, decoded_grey = 55, encoded_grey = 188;

// This has room for two slices.
using Texels = std::array<uint8_t, side * side * 2 * 4>;

bool is_near(int value, int expected) { return std::abs(value - expected) <= 4; }

Texels filled_with(uint8_t value) {
    Texels texels{};
    texels.fill(value);
    return texels;
}

void upload(const Texels& texels) {
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

TextureName create_filled(const DriverInfo& driver, uint8_t value, GLenum internal = GL_RGBA8) {
    TextureName name = create_texture(driver, internal, row_of(Format::Rgba8));
    upload(filled_with(value));
    return name;
}

bool holds(const TextureName& texture, int expected, GLint level = 0) {
    Texels texels{};
    glBindTexture(GL_TEXTURE_2D, *texture);
    glGetTexImage(GL_TEXTURE_2D, level, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return is_near(texels[0], expected);
}

// Draws `source` to `target`, and says whether `stored`, which is the target's storage, then holds `expected`.
bool draws(const TextureName& source, const TextureName& target, const TextureName& stored, int expected) {
    const FramebufferName framebuffer = bind_target(GL_COLOR_ATTACHMENT0, *target);
    glBindTexture(GL_TEXTURE_2D, *source);
    draw({});
    return holds(stored, expected);
}

bool draws_grey(const DriverInfo& driver, GLenum from, GLenum to) {
    const TextureName target = create_filled(driver, 0, to);
    return draws(create_filled(driver, grey, from), target, target, grey);
}

// Intel's driver for Windows, and older ones of AMD, ignore the format of a view.
// Sources: Ryujinx, pull request 1050; AMDVLK, issue 191.
bool views_convert_srgb(const DriverInfo& driver) {
    const auto view_of = [](const TextureName& texture) {
        auto name = TextureName::create(glGenTextures);
        glTextureView(*name, GL_TEXTURE_2D, *texture, GL_SRGB8_ALPHA8, 0, 1, 0, 1);
        return name;
    };
    const TextureName source = create_filled(driver, grey), target = create_filled(driver, 0);
    glEnable(GL_FRAMEBUFFER_SRGB);
    const bool converts =
        draws(view_of(source), target, target, decoded_grey) && draws(source, view_of(target), target, encoded_grey);
    glDisable(GL_FRAMEBUFFER_SRGB);
    return converts;
}

// Intel's driver for Windows has failed to read indices from such a buffer, and Nvidia's to read vertices.
// Source: Dolphin, BUG_INTEL_BROKEN_BUFFER_STORAGE and BUG_BROKEN_BUFFER_STORAGE.
bool draws_from_mapped_memory(const DriverInfo& driver) {
    constexpr struct {
        uint16_t indices[4] = {0, 1, 2, 3};
        float edges[4] = {1, 1, 1, 1};
    } contents;
    constexpr GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    const auto buffer = BufferName::create(glGenBuffers);
    glBindBuffer(GL_COPY_WRITE_BUFFER, *buffer);
    glBufferStorage(GL_COPY_WRITE_BUFFER, sizeof contents, nullptr, access);
    void* memory = glMapBufferRange(GL_COPY_WRITE_BUFFER, 0, sizeof contents, access);
    if (!memory) return false;
    std::memcpy(memory, &contents, sizeof contents);

    const TextureName target = create_filled(driver, 0), source = create_filled(driver, grey);
    const FramebufferName framebuffer = bind_target(GL_COLOR_ATTACHMENT0, *target);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, *buffer);
    glBindBuffer(GL_ARRAY_BUFFER, *buffer);
    glVertexAttribPointer(0, 1, GL_FLOAT, GL_FALSE, 0, reinterpret_cast<const void*>(sizeof contents.indices));
    glEnableVertexAttribArray(0);
    glDrawElementsInstancedBaseVertex(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_SHORT, nullptr, 1, 0);
    glDisableVertexAttribArray(0);
    return holds(target, grey);
}

// On Intel's Haswell and Broadwell for Windows, the extension gives black screens. Source: Citra, pull request 6879.
bool clears_textures(const DriverInfo& driver) {
    const TextureName texture = create_filled(driver, grey);
    glClearTexImage(*texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    return holds(texture, 0);
}

// Old versions of Mesa apply the scissor, which Reglaze never turns off. Source: Dolphin, BUG_BROKEN_COPYIMAGE.
bool copies_images(const DriverInfo& driver) {
    const TextureName source = create_filled(driver, grey), target = create_filled(driver, 0);
    glEnable(GL_SCISSOR_TEST);
    glScissor(1, 1, 1, 1);
    glCopyImageSubData(*source, GL_TEXTURE_2D, 0, 0, 0, 0, *target, GL_TEXTURE_2D, 0, 0, 0, 0, side, side, 1);
    glDisable(GL_SCISSOR_TEST);
    return holds(target, grey);
}

// On Intel's driver for Windows, glBindTextureUnit binds neither a cube nor zero, and glBindTextures has the same job.
// Source: Magnum, intel-windows-half-baked-dsa-texture-bind.
bool binds_cubes_and_zero(const DriverInfo&) {
    const auto cube = TextureName::create(glGenTextures);
    glBindTexture(GL_TEXTURE_CUBE_MAP, *cube);
    glBindTexture(GL_TEXTURE_CUBE_MAP, 0);
    return std::ranges::all_of(std::array{*cube, 0U}, [](GLuint name) {
        GLint bound = 0;
        glBindTextures(0, 1, &name);
        glGetIntegerv(GL_TEXTURE_BINDING_CUBE_MAP, &bound);
        return static_cast<GLuint>(bound) == name;
    });
}

// A forward-compatible context refuses them, whatever range it reports.
// Source: Magnum, mesa-forward-compatible-line-width-range.
bool accepts_wide_lines(const DriverInfo&) {
    float width = 0;
    glLineWidth(2);
    glGetFloatv(GL_LINE_WIDTH, &width);
    return width == 2;
}

bool blits_grey(const DriverInfo& driver, GLenum to) {
    const TextureName source = create_filled(driver, grey, GL_SRGB8_ALPHA8), target = create_filled(driver, 0, to);
    const FramebufferName reading = bind_target(GL_COLOR_ATTACHMENT0, *source);
    const FramebufferName drawing = bind_target(GL_COLOR_ATTACHMENT0, *target);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, *reading);
    glBlitFramebuffer(0, 0, side, side, 0, 0, side, side, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    return holds(target, grey);
}

// Drivers disagree on whether glGenerateMipmap converts. Source: Chromium, decode_encode_srgb_for_generatemipmap.
bool averages_stored_values(const DriverInfo& driver) {
    const TextureName texture = create_texture(driver, GL_SRGB8_ALPHA8, row_of(Format::Rgba8), 2);
    Texels white_above_black{};
    std::fill_n(white_above_black.begin(), side * 4, UINT8_MAX);
    upload(white_above_black);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    glGenerateMipmap(GL_TEXTURE_2D);
    return holds(texture, grey, 1);
}

// Without views, most textures are stored as sRGB, and so a conversion that cannot be turned off would show in every
// game. Until OpenGL 4.4 the specification contradicts itself on whether a blit decodes. Source: piglit's test of
// sRGB blits.
void measure_srgb_storage(DriverInfo& driver, GLuint sampler) {
    glSamplerParameteri(sampler, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
    bool usable = draws_grey(driver, GL_SRGB8_ALPHA8, GL_RGBA8) && draws_grey(driver, GL_RGBA8, GL_SRGB8_ALPHA8);
    if (usable && !(blits_grey(driver, GL_RGBA8) && blits_grey(driver, GL_SRGB8_ALPHA8))) {
        glEnable(GL_FRAMEBUFFER_SRGB);
        usable = blits_grey(driver, GL_SRGB8_ALPHA8);
        glDisable(GL_FRAMEBUFFER_SRGB);
        driver.workarounds.set(Workaround::EncodeSrgbBlits, usable);
    }
    if (usable) return driver.workarounds.set(Workaround::DrawSrgbMipmaps, !averages_stored_values(driver));
    log::info("The driver always converts sRGB, so srgb_decode is not used");
    driver.features.set(Feature::SrgbDecode, false);
}

// VMware's driver has taken only the first slice. Source: Magnum, svga3d-texture-upload-slice-by-slice.
bool uploads_every_slice() {
    const auto volume = TextureName::create(glGenTextures);
    Texels texels{};
    glBindTexture(GL_TEXTURE_3D, *volume);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RGBA8, side, side, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, 0, side, side, 2, GL_RGBA, GL_UNSIGNED_BYTE, filled_with(grey).data());
    glGetTexImage(GL_TEXTURE_3D, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
    return texels.back() == grey;
}

// Intel's drivers cannot draw to GL_RGBA4. Source: ANGLE, RGBA4IsNotSupportedForColorRendering.
bool draws_to_packed_formats(const DriverInfo& driver) {
    return std::ranges::all_of(std::array{Format::R5G6B5, Format::A1R5G5B5, Format::A4R4G4B4}, [&](Format format) {
        if (format == Format::R5G6B5 && !driver.has(Feature::Rgb565)) return true;
        const TextureName texture = create_texture(driver, row_of(format).internal, row_of(format));
        const FramebufferName target = bind_target(GL_COLOR_ATTACHMENT0, *texture);
        return glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    });
}

constexpr struct {
    Feature feature;
    bool (*works)(const DriverInfo& driver);
} trials[] = {
    {Feature::BufferStorage, draws_from_mapped_memory},
    {Feature::ClearTexture, clears_textures},
    {Feature::CopyImage, copies_images},
    {Feature::MultiBind, binds_cubes_and_zero},
    {Feature::TextureView, views_convert_srgb},
    {Feature::WideLines, accepts_wide_lines},
};

}  // namespace

void measure_faults(DriverInfo& driver) {
    driver.workarounds.set(Workaround::WidenPackedFormats, !draws_to_packed_formats(driver));

    const auto sampler = SamplerName::create(glGenSamplers);
    glSamplerParameteri(*sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glBindSampler(0, *sampler);
    // A driver that draws nothing at all would fail every trial, and prove nothing.
    if (!draws_grey(driver, GL_RGBA8, GL_RGBA8)) return;

    for (const auto& [feature, works] : trials) {
        if (!driver.has(feature) || works(driver)) continue;
        log::info("The driver fails a trial of {}, so it is not used",
                  feature_table()[static_cast<size_t>(feature)].name);
        driver.features.set(feature, false);
    }
    if (samplers_decide_srgb(driver)) measure_srgb_storage(driver, *sampler);
    driver.workarounds.set(Workaround::UploadSlicesApart, !uploads_every_slice());
}

}  // namespace reglaze::gl
