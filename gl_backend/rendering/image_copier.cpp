#include "gl_backend/rendering/image_copier.h"

#include <cstring>
#include <vector>

#include "gl_backend/driver/format_table.h"
#include "gl_backend/host/bits.h"
#include "gl_backend/rendering/texture_object.h"

namespace reglaze::gl {
namespace {

bool fits_a_framebuffer(Image image) {
    const TextureDesc& desc = image.texture->desc;
    return layout_of(desc.format).renderable && desc.kind != TextureKind::Volume;
}

Rect rect_at(const Box& position, const Box& size) {
    const auto value = [](uint32_t number) { return static_cast<int32_t>(number); };
    return {value(position.x), value(position.y), value(size.width), value(size.height)};
}

void copy_rows(const Pixels& to, const Pixels& from, const Packing& packing) {
    for (size_t slice = 0; slice < packing.slices; ++slice)
        for (size_t row = 0; row < packing.rows; ++row)
            std::memcpy(to.data + slice * to.slice_pitch + row * to.row_pitch,
                        from.data + slice * from.slice_pitch + row * from.row_pitch, packing.row_bytes);
}

}  // namespace

void ImageCopier::copy(Image to, const Box& to_box, Image from, const Box& from_box) {
    TextureObject& target = *to.texture->object;
    if (target.try_copy(to.level, to.face, to_box, *from.texture->object, from.level, from.face, from_box)) return;
    if (fits_a_framebuffer(to) && fits_a_framebuffer(from))
        return blit_framebuffer(to, rect_at(to_box, from_box), from, rect_at(from_box, from_box));
    std::vector<std::byte> packed(Packing(target.desc.format, from_box).bytes());
    read_packed(from, from_box, packed.data());
    target.write(to.level, to.face, {to_box.x, to_box.y, to_box.z, from_box.width, from_box.height, from_box.depth},
                 target.desc.format, packed.data());
}

void ImageCopier::copy_levels(Texture& to, Texture& from, uint32_t levels) {
    for (const unsigned index : SetBits(levels & ((1U << from.desc.levels) - 1))) {
        const auto level = static_cast<uint8_t>(index);
        for (uint8_t face = 0; face < from.desc.faces(); ++face)
            copy({&to, level, face}, {}, {&from, level, face}, from.desc.box(level));
    }
}

void ImageCopier::blit_framebuffer(Image to, const Rect& to_rect, Image from, const Rect& from_rect) {
    if (to.texture->object->reset_base_level()) state_.rebind(to.texture);
    // Creating either framebuffer disturbs the binding of the other, so the one for drawing is bound twice.
    if (!state_.prepare_clear(targets_of(to), to_rect) || !state_.prepare_reading(from)) return;
    state_.framebuffers.bind_for_drawing(targets_of(to));
    queries_.pause();
    blit_between_textures(to_rect, from_rect, layout_of(from.texture->desc.format).aspect);
}

// glGetTextureSubImage would do all of this, but VMware's driver writes past the end of its memory, and those of Intel
// and AMD for Windows cannot read the faces of a cube with it. Source: Magnum's list of driver workarounds.
void ImageCopier::read_packed(Image image, const Box& box, std::byte* packed) {
    TextureObject& texture = *image.texture->object;
    const Format format = texture.desc.format;
    const Box all = texture.desc.box(image.level);
    if (box == all) return texture.read_whole(image.level, image.face, packed);
    if (fits_a_framebuffer(image) && state_.prepare_reading(image))
        return glReadPixels(box.x, box.y, box.width, box.height, row_of(format).components, row_of(format).type,
                            packed);

    const Packing whole(format, all), part(format, box), corner(format, {.width = box.x, .height = box.y});
    std::vector<std::byte> texels(whole.bytes());
    texture.read_whole(image.level, image.face, texels.data());
    std::byte* first = &texels[box.z * whole.slice_bytes() + corner.rows * whole.row_bytes + corner.row_bytes];
    copy_rows({packed, part.row_bytes, part.slice_bytes()}, {first, whole.row_bytes, whole.slice_bytes()}, part);
}

void ImageCopier::read(Image image, const Box& box, const Pixels& destination) {
    const Packing packing(image.texture->desc.format, box);
    if (destination.row_pitch == packing.row_bytes &&
        (box.depth == 1 || destination.slice_pitch == packing.slice_bytes()))
        return read_packed(image, box, destination.data);
    std::vector<std::byte> packed(packing.bytes());
    read_packed(image, box, packed.data());
    copy_rows(destination, {packed.data(), packing.row_bytes, packing.slice_bytes()}, packing);
}

}  // namespace reglaze::gl
