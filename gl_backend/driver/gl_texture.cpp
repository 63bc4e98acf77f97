#include "gl_backend/driver/gl_texture.h"

#include <algorithm>

#include "gl_backend/commands/transfer.h"
#include "gl_backend/driver/driver_info.h"
#include "gl_backend/driver/format_table.h"

namespace reglaze::gl {
namespace {

GLenum target_of(const TextureDesc& desc) {
    if (desc.kind == TextureKind::Cube) return GL_TEXTURE_CUBE_MAP;
    if (desc.kind == TextureKind::Volume) return GL_TEXTURE_3D;
    return desc.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

}  // namespace

GlTexture::GlTexture(TextureUnits& units, const TextureDesc& description)
    : desc(description), units_(units), target_(target_of(desc)), storage_{TextureName::create(glGenTextures)} {
    const DriverInfo& driver = *driver_info();
    edit(storage_);
    allocate(internal_format_of(driver, desc));
    if (desc.samples > 1) return;
    set_swizzle();
    // No sampler takes part in generating mipmaps.
    if (is_stored_as_srgb(driver, desc)) glTexParameteri(target_, GL_TEXTURE_SRGB_DECODE_EXT, GL_SKIP_DECODE_EXT);
}

GlTexture::~GlTexture() {
    units_.forget(*storage_.name);
    if (srgb_view_.name) units_.forget(*srgb_view_.name);
}

void GlTexture::allocate(GLenum internal) {
    const DriverInfo& driver = *driver_info();
    const Rect size = desc.extent(0);
    if (desc.samples > 1) {
        const auto call =
            driver.has(Feature::TextureStorageMultisample) ? glTexStorage2DMultisample : glTexImage2DMultisample;
        call(target_, desc.samples, internal, size.width, size.height, GL_TRUE);
    } else if (!driver.has(Feature::TextureStorage)) {
        glTexParameteri(target_, GL_TEXTURE_MAX_LEVEL, desc.levels - 1);
        for (uint8_t level = 0; level < desc.levels; ++level)
            for (uint8_t face = 0; face < desc.faces(); ++face) allocate_level(internal, level, face);
    } else if (desc.kind == TextureKind::Volume) {
        glTexStorage3D(target_, desc.levels, internal, size.width, size.height, desc.depth);
    } else {
        glTexStorage2D(target_, desc.levels, internal, size.width, size.height);
    }
}

void GlTexture::allocate_level(GLenum internal, uint8_t level, uint8_t face) {
    const FormatRow& format = row_of(desc.format);
    const Box all = desc.box(level);
    if (desc.kind == TextureKind::Volume)
        glTexImage3D(target_, level, internal, all.width, all.height, all.depth, 0, format.components, format.type,
                     nullptr);
    else if (layout_of(desc.format).block_size == 1)
        glTexImage2D(image_target(face), level, internal, all.width, all.height, 0, format.components, format.type,
                     nullptr);
    else
        glCompressedTexImage2D(image_target(face), level, internal, all.width, all.height, 0,
                               Packing(desc.format, all).bytes(), nullptr);
}

GLenum GlTexture::image_target(uint8_t face) const {
    return desc.kind == TextureKind::Cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target_;
}

void GlTexture::set_swizzle() const {
    if (desc.swizzle == identity_swizzle) return;
    constexpr std::array<GLint, 6> channels{GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE};
    std::array<GLint, 4> swizzle{};
    for (size_t i = 0; i < swizzle.size(); ++i) swizzle[i] = channels[static_cast<size_t>(desc.swizzle[i])];
    glTexParameteriv(target_, GL_TEXTURE_SWIZZLE_RGBA, swizzle.data());
}

GlTexture::Alias& GlTexture::alias_for(bool srgb) {
    if (!srgb || !layout_of(desc.format).has_srgb || !driver_info()->has(Feature::TextureView)) return storage_;
    if (srgb_view_.name) return srgb_view_;
    // A view starts with the parameters of its storage on some drivers, and with the defaults on others.
    srgb_view_ = {TextureName::create(glGenTextures), UINT8_MAX};
    glTextureView(*srgb_view_.name, target_, *storage_.name, row_of(desc.format).srgb, 0, desc.levels, 0, desc.faces());
    if (desc.samples > 1) return srgb_view_;
    set_base_level(srgb_view_, 0);
    set_swizzle();
    return srgb_view_;
}

bool GlTexture::set_base_level(Alias& alias, uint8_t level) {
    if (std::exchange(alias.base_level, level) == level) return false;
    edit(alias);
    glTexParameteri(target_, GL_TEXTURE_BASE_LEVEL, level);
    return true;
}

void GlTexture::bind(unsigned unit, uint8_t base_level, bool srgb) {
    Alias& alias = srgb ? alias_for(true) : storage_;
    if (base_level != alias.base_level) set_base_level(alias, std::min<uint8_t>(base_level, desc.levels - 1));
    units_.bind(unit, target_, *alias.name);
}

bool GlTexture::reset_base_level() { return set_base_level(storage_, 0); }

void GlTexture::attach(GLenum framebuffer, GLenum attachment, uint8_t level, uint8_t face, bool srgb) {
    glFramebufferTexture2D(framebuffer, attachment, image_target(face), *alias_for(srgb).name, level);
}

void GlTexture::attach_layers(GLenum framebuffer, GLenum attachment, uint8_t level) const {
    glFramebufferTexture(framebuffer, attachment, *storage_.name, level);
}

void GlTexture::write(uint8_t level, uint8_t face, const Box& box, Format format, const void* packed) {
    const FormatRow& row = row_of(format);
    edit(storage_);
    if (desc.kind == TextureKind::Volume)
        write_slices(level, box, format, packed);
    else if (layout_of(format).block_size == 1)
        glTexSubImage2D(image_target(face), level, box.x, box.y, box.width, box.height, row.components, row.type,
                        packed);
    else
        glCompressedTexSubImage2D(image_target(face), level, box.x, box.y, box.width, box.height,
                                  internal_format_of(*driver_info(), desc), Packing(format, box).bytes(), packed);
}

void GlTexture::write_slices(uint8_t level, const Box& box, Format format, const void* packed) const {
    const FormatRow& row = row_of(format);
    const uint32_t at_once = driver_info()->needs(Workaround::UploadSlicesApart) ? 1 : box.depth;
    for (uint32_t slice = 0; slice < box.depth; slice += at_once) {
        const uintptr_t start = reinterpret_cast<uintptr_t>(packed) + slice * Packing(format, box).slice_bytes();
        glTexSubImage3D(target_, level, box.x, box.y, box.z + slice, box.width, box.height, at_once, row.components,
                        row.type, reinterpret_cast<const void*>(start));
    }
}

void GlTexture::read_whole(uint8_t level, uint8_t face, std::byte* packed) {
    const FormatRow& row = row_of(desc.format);
    edit(storage_);
    if (layout_of(desc.format).block_size == 1)
        glGetTexImage(image_target(face), level, row.components, row.type, packed);
    else
        glGetCompressedTexImage(image_target(face), level, packed);
}

void GlTexture::generate_mipmaps() {
    edit(storage_);
    glGenerateMipmap(target_);
}

bool GlTexture::generates_exact_mipmaps() const {
    return !driver_info()->needs(Workaround::DrawSrgbMipmaps) || !is_stored_as_srgb(*driver_info(), desc);
}

bool GlTexture::try_clear() {
    if (!driver_info()->has(Feature::ClearTexture)) return false;
    const FormatRow& row = row_of(desc.format);
    for (GLint level = 0; level < desc.levels; ++level)
        glClearTexImage(*storage_.name, level, row.components, row.type, nullptr);
    return true;
}

bool GlTexture::try_copy(uint8_t to_level, uint8_t to_face, const Box& to_box, const GlTexture& from,
                         uint8_t from_level, uint8_t from_face, const Box& from_box) {
    if (!driver_info()->has(Feature::CopyImage)) return false;
    glCopyImageSubData(*from.storage_.name, from.target_, from_level, from_box.x, from_box.y, from_box.z + from_face,
                       *storage_.name, target_, to_level, to_box.x, to_box.y, to_box.z + to_face, from_box.width,
                       from_box.height, from_box.depth);
    return true;
}

void GlTexture::swap_storage(GlTexture& twin) noexcept {
    std::swap(storage_, twin.storage_);
    std::swap(srgb_view_, twin.srgb_view_);
}

void blit_between_textures(const Rect& to, const Rect& from, Aspect aspect) {
    const bool encodes = driver_info()->needs(Workaround::EncodeSrgbBlits);
    if (encodes) glEnable(GL_FRAMEBUFFER_SRGB);
    glBlitFramebuffer(
        from.x, from.y, from.x + from.width, from.y + from.height, to.x, to.y, to.x + to.width, to.y + to.height,
        aspect == Aspect::Color ? GL_COLOR_BUFFER_BIT : GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    if (encodes) glDisable(GL_FRAMEBUFFER_SRGB);
}

void wait_for_draws_if_needed() {
    if (driver_info()->needs(Workaround::FinishBeforeReading)) glFinish();
}

bool try_texture_barrier() {
    if (!driver_info()->has(Feature::TextureBarrier)) return false;
    glTextureBarrier();
    return true;
}

}  // namespace reglaze::gl
