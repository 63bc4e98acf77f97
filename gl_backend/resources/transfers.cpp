#include "gl_backend/resources/transfers.h"

#include <algorithm>
#include <cstring>
#include <vector>

#include "gl_backend/commands/recorder.h"
#include "gl_backend/pipeline/clears.h"
#include "gl_backend/pipeline/renderer.h"
#include "gl_backend/resources/format_table.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {
namespace {

// A box of an image, with no gaps between rows.
struct Packing {
    size_t row_bytes, rows, slices;

    Packing(Image image, const Box& box) {
        const FormatLayout& layout = layout_of(image.texture->desc.format);
        row_bytes = (box.width + layout.block_size - 1) / layout.block_size * size_t{layout.block_bytes};
        rows = (box.height + layout.block_size - 1) / layout.block_size;
        slices = box.depth;
    }
    size_t slice_bytes() const { return row_bytes * rows; }
    // Too much for any allocation, where the product would wrap.
    size_t bytes() const {
        return static_cast<size_t>(std::min<uint64_t>(uint64_t{row_bytes} * rows * slices, PTRDIFF_MAX));
    }
};

void write_image(Image image, const Box& box, const FormatRow& format, const void* data) {
    const GLuint name = image.texture->name();
    const bool flat = image.texture->desc.kind == TextureKind::Flat;
    const GLint z = box.z + image.face;
    if (format.layout.block_size == 1) {
        if (flat)
            glTextureSubImage2D(name, image.level, box.x, box.y, box.width, box.height, format.components, format.type,
                                data);
        else
            glTextureSubImage3D(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, format.components,
                                format.type, data);
        return;
    }
    const auto size = static_cast<GLsizei>(Packing(image, box).bytes());
    if (flat)
        glCompressedTextureSubImage2D(name, image.level, box.x, box.y, box.width, box.height, format.internal, size,
                                      data);
    else
        glCompressedTextureSubImage3D(name, image.level, box.x, box.y, z, box.width, box.height, box.depth,
                                      format.internal, size, data);
}

void write_staged(Renderer& renderer, Image image, const Box& box, UploadOptions options, const std::byte* staged) {
    const FormatRow& format = row_of(options.as_rgba ? Format::Rgba8 : image.texture->desc.format);
    StreamBuffer& stream = renderer.stream;
    if (options.sole_writer) renderer.spares.before_upload(image, box);
    if (stream.holds(staged)) {
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, *stream.buffer().name);
        write_image(image, box, format, reinterpret_cast<const void*>(staged - stream.memory()));
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    } else {
        write_image(image, box, format, staged);
    }
    if (options.sole_writer) renderer.spares.after_upload(image, box);
}

void read_packed(Image image, const Box& box, std::byte* out) {
    const FormatRow& format = row_of(image.texture->desc.format);
    const GLuint name = image.texture->name();
    const GLint z = box.z + image.face;
    const auto size = static_cast<GLsizei>(Packing(image, box).bytes());
    if (format.layout.block_size == 1)
        glGetTextureSubImage(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, format.components,
                             format.type, size, out);
    else
        glGetCompressedTextureSubImage(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, size, out);
}

void read_image(Image image, const Box& box, const Pixels& out) {
    await_draws();
    const Packing packing(image, box);
    if (out.row_pitch == packing.row_bytes && (box.depth == 1 || out.slice_pitch == packing.slice_bytes()))
        return read_packed(image, box, out.data);
    std::vector<std::byte> packed(packing.bytes());
    read_packed(image, box, packed.data());
    const std::byte* from = packed.data();
    for (size_t slice = 0; slice < packing.slices; ++slice)
        for (size_t row = 0; row < packing.rows; ++row, from += packing.row_bytes)
            std::memcpy(out.data + slice * out.slice_pitch + row * out.row_pitch, from, packing.row_bytes);
}

Rect real(Image image, const Rect& rect) { return rect.times(image.texture->desc.scale); }

Box real(Image image, const Box& box) {
    const uint32_t scale = image.texture->desc.scale;
    return {box.x * scale, box.y * scale, box.z, box.width * scale, box.height * scale, box.depth};
}

}  // namespace

Pixels upload(Recorder& recorder, Image image, const Box& box, UploadOptions options) noexcept {
    const Packing packing(image, box);
    std::byte* data = nullptr;
    if (packing.bytes() <= Recorder::max_staged_bytes) {
        data = recorder.stage(static_cast<uint32_t>(packing.bytes()));
        recorder.submit([=](Renderer& renderer) { write_staged(renderer, image, box, options, data); });
    } else {
        data = recorder.stage_large(packing.bytes());
        if (!data) return {};
        recorder.submit([=](Renderer& renderer) {
            const std::unique_ptr<std::byte[]> owned(data);
            write_staged(renderer, image, box, options, data);
        });
    }
    return {data, packing.row_bytes, packing.slice_bytes()};
}

void download(Recorder& recorder, Image image, const Box& box, const Pixels& destination) noexcept {
    recorder.submit([=](Renderer& renderer) {
        if (image.texture->desc.samples == 1) return read_image(image, box, destination);
        const Scratch resolved = renderer.blitter.single_sampled(image);
        read_image(resolved.image(), box, destination);
    });
    recorder.finish();
}

void copy(Recorder& recorder, Image to, const Box& to_box, Image from, const Box& from_box) noexcept {
    fill_edges(recorder, from);
    recorder.submit(
        [=](Renderer& renderer) { renderer.blitter.copy(to, real(to, to_box), from, real(from, from_box)); });
}

void blit(Recorder& recorder, Image to, const Rect& to_rect, Image from, const Rect& from_rect,
          BlitFilter filter) noexcept {
    fill_edges(recorder, from);
    recorder.submit(
        [=](Renderer& renderer) { renderer.blitter.blit(to, real(to, to_rect), from, real(from, from_rect), filter); });
}

void fill_edges(Recorder& recorder, Image image) noexcept {
    if (!image.texture || image.texture->desc.scale == 1) return;
    recorder.submit([=](Renderer& renderer) { renderer.blitter.fill_edges(*image.texture); });
}

void clear_color(Recorder& recorder, Image image, const Rect& rect, const std::array<float, 4>& color,
                 bool srgb) noexcept {
    recorder.submit([=](Renderer& renderer) { clear_color(renderer.state, image, real(image, rect), color, srgb); });
}

void clear_depth_stencil(Recorder& recorder, Image image, const Rect& rect, const DepthStencilClear& values) noexcept {
    recorder.submit([=](Renderer& renderer) { clear_depth_stencil(renderer.state, image, real(image, rect), values); });
}

void generate_mipmaps(Recorder& recorder, Texture& texture, BlitFilter filter) noexcept {
    recorder.submit([&texture, filter](Renderer& renderer) { renderer.blitter.generate_mipmaps(texture, filter); });
}

}  // namespace reglaze::gl
