#include "gl_backend/rendering/texture_object.h"

#include <algorithm>

#include "gl_backend/driver/context.h"
#include "gl_backend/driver/format_table.h"

namespace reglaze::gl {

GLenum TextureObject::target() const {
    if (desc.kind == TextureKind::Cube) return GL_TEXTURE_CUBE_MAP;
    if (desc.kind == TextureKind::Volume) return GL_TEXTURE_3D;
    return desc.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

TextureObject::TextureObject(const TextureDesc& description) : desc(description) {
    const FormatRow& format = row_of(desc.format);
    const Rect size = desc.extent(0);
    name_ = TextureName::create(glCreateTextures, target());
    if (desc.kind == TextureKind::Volume)
        glTextureStorage3D(*name_, desc.levels, format.internal, desc.width, desc.height, desc.depth);
    else if (desc.samples > 1)
        glTextureStorage2DMultisample(*name_, desc.samples, format.internal, size.width, size.height, GL_TRUE);
    else
        glTextureStorage2D(*name_, desc.levels, format.internal, size.width, size.height);
    set_swizzle(*name_);
}

TextureObject::~TextureObject() = default;

void TextureObject::clear() {
    const FormatRow& format = row_of(desc.format);
    if (!layout_of(format.format).renderable) return;
    for (GLint level = 0; level < desc.levels; ++level)
        glClearTexImage(*name_, level, format.components, format.type, nullptr);
}

Texture& TextureObject::take_snapshot() {
    if (!snapshot) snapshot = std::make_unique<InternalTexture>(desc);
    copy_to(snapshot->object);
    return snapshot->handle;
}

void TextureObject::copy_to(TextureObject& twin) const {
    for (uint8_t level = 0; level < desc.levels; ++level) {
        const Rect all = desc.extent(level);
        glCopyImageSubData(*name_, target(), level, 0, 0, 0, *twin.name_, target(), level, 0, 0, 0, all.width,
                           all.height, desc.faces());
    }
}

void TextureObject::swap_storage(TextureObject& twin) noexcept {
    std::swap(name_, twin.name_);
    views_.swap(twin.views_);
}

void TextureObject::set_swizzle(GLuint name) const {
    if (desc.swizzle == identity_swizzle) return;
    constexpr std::array<GLint, 6> channels{GL_RED, GL_GREEN, GL_BLUE, GL_ALPHA, GL_ZERO, GL_ONE};
    std::array<GLint, 4> swizzle{};
    for (size_t i = 0; i < swizzle.size(); ++i) swizzle[i] = channels[static_cast<size_t>(desc.swizzle[i])];
    glTextureParameteriv(name, GL_TEXTURE_SWIZZLE_RGBA, swizzle.data());
}

GLuint TextureObject::view(uint8_t base_level, bool srgb) {
    if (base_level == 0 && !srgb) return *name_;
    base_level = std::min<uint8_t>(base_level, desc.levels - 1);
    const auto levels = static_cast<uint8_t>(desc.levels - base_level);
    return find_view({target(), base_level, levels, 0, srgb && layout_of(desc.format).has_srgb});
}

GLuint TextureObject::image_view(uint8_t level, uint8_t face) {
    return find_view({GL_TEXTURE_2D, level, 1, face, false});
}

GLuint TextureObject::find_view(const ViewKey& key) {
    if (key == ViewKey{target(), 0, desc.levels, 0, false}) return *name_;
    for (const View& view : views_)
        if (view.key == key) return *view.name;
    const FormatRow& format = row_of(desc.format);
    auto name = TextureName::create(glGenTextures);
    glTextureView(*name, key.target, *name_, key.srgb ? format.srgb : format.internal, key.level, key.levels, key.face,
                  key.target == GL_TEXTURE_CUBE_MAP ? 6 : 1);
    set_swizzle(*name);
    views_.push_back({key, std::move(name)});
    return *views_.back().name;
}

void await_draws() {
    if (driver_info()->reads_too_early) glFinish();
}

void copy_image(Image to, const Box& to_box, Image from, const Box& box) {
    glCopyImageSubData(from.texture->object->name(), from.texture->object->target(), from.level, box.x, box.y,
                       box.z + from.face, to.texture->object->name(), to.texture->object->target(), to.level, to_box.x,
                       to_box.y, to_box.z + to.face, box.width, box.height, box.depth);
}

}  // namespace reglaze::gl
