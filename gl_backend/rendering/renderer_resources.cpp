// The renderer's methods for the stream ring, buffers and textures.
#include <cstring>
#include <utility>
#include <vector>

#include "gl_backend/driver/format_table.h"
#include "gl_backend/rendering/clears.h"
#include "gl_backend/rendering/renderer_parts.h"

namespace reglaze::gl {
namespace {

void write_image(Image image, const Box& box, const FormatRow& format, const void* data) {
    const GLuint name = image.texture->object->name();
    const bool flat = image.texture->desc.kind == TextureKind::Texture2D;
    const GLint z = box.z + image.face;
    if (layout_of(format.format).block_size == 1) {
        if (flat)
            glTextureSubImage2D(name, image.level, box.x, box.y, box.width, box.height, format.components, format.type,
                                data);
        else
            glTextureSubImage3D(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, format.components,
                                format.type, data);
        return;
    }
    const auto size = static_cast<GLsizei>(Packing(image.texture->desc.format, box).bytes());
    if (flat)
        glCompressedTextureSubImage2D(name, image.level, box.x, box.y, box.width, box.height, format.internal, size,
                                      data);
    else
        glCompressedTextureSubImage3D(name, image.level, box.x, box.y, z, box.width, box.height, box.depth,
                                      format.internal, size, data);
}

void read_packed(Image image, const Box& box, std::byte* out) {
    const FormatRow& format = row_of(image.texture->desc.format);
    const GLuint name = image.texture->object->name();
    const GLint z = box.z + image.face;
    const auto size = static_cast<GLsizei>(Packing(image.texture->desc.format, box).bytes());
    if (layout_of(format.format).block_size == 1)
        glGetTextureSubImage(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, format.components,
                             format.type, size, out);
    else
        glGetCompressedTextureSubImage(name, image.level, box.x, box.y, z, box.width, box.height, box.depth, size, out);
}

void read_image(Image image, const Box& box, const Pixels& out) {
    await_draws();
    const Packing packing(image.texture->desc.format, box);
    if (out.row_pitch == packing.row_bytes && (box.depth == 1 || out.slice_pitch == packing.slice_bytes()))
        return read_packed(image, box, out.data);
    std::vector<std::byte> packed(packing.bytes());
    read_packed(image, box, packed.data());
    const std::byte* from = packed.data();
    for (size_t slice = 0; slice < packing.slices; ++slice)
        for (size_t row = 0; row < packing.rows; ++row, from += packing.row_bytes)
            std::memcpy(out.data + slice * out.slice_pitch + row * out.row_pitch, from, packing.row_bytes);
}

}  // namespace

Buffer& Renderer::stream_buffer() { return parts_->stream.buffer(); }
std::byte* Renderer::stream_memory() { return parts_->stream.memory(); }
void Renderer::commit_stream(uint64_t position) { parts_->stream.make_visible(position); }

void Renderer::leave_stream_segment(uint64_t segment) {
    parts_->stream.leave_segment(segment);
    parts_->renaming.after_flush();
}

void Renderer::allocate(Buffer& buffer) {
    glCreateBuffers(1, &buffer.name);
    glNamedBufferData(buffer.name, buffer.size, nullptr, buffer.dynamic ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW);
}

void Renderer::deallocate(Buffer& buffer) {
    parts_->state.forget(&buffer);
    const BufferName deleted(std::exchange(buffer.name, 0));
}

void Renderer::upload(Buffer& buffer, uint32_t offset, std::span<const std::byte> data) {
    StreamBuffer& stream = parts_->stream;
    if (stream.holds(data.data()))
        glCopyNamedBufferSubData(stream.buffer().name, buffer.name, data.data() - stream.memory(), offset, data.size());
    else
        glNamedBufferSubData(buffer.name, offset, data.size(), data.data());
}

void Renderer::discard(Buffer& buffer) { glInvalidateBufferData(buffer.name); }

void Renderer::allocate(Texture& texture) {
    texture.object = new TextureObject(texture.desc);
    texture.object->clear();
}

void Renderer::deallocate(Texture& texture) {
    const std::unique_ptr<TextureObject> object(std::exchange(texture.object, nullptr));
    if (object && object->snapshot) parts_->state.forget(&object->snapshot->handle);
    parts_->state.forget(&texture);
    parts_->renaming.forget(&texture);
}

void Renderer::upload(Image image, const Box& box, UploadOptions options, const std::byte* packed) {
    const FormatRow& format = row_of(options.as_rgba ? Format::Rgba8 : image.texture->desc.format);
    StreamBuffer& stream = parts_->stream;
    if (options.sole_writer) parts_->renaming.before_upload(image, box);
    if (stream.holds(packed)) {
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, stream.buffer().name);
        write_image(image, box, format, reinterpret_cast<const void*>(packed - stream.memory()));
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    } else {
        write_image(image, box, format, packed);
    }
    if (options.sole_writer) parts_->renaming.after_upload(image, box);
}

void Renderer::download(Image image, const Box& box, const Pixels& destination) {
    if (image.texture->desc.samples == 1) return read_image(image, box, destination);
    const ScratchTexture resolved = parts_->blitter.single_sampled(image);
    read_image(resolved.image(), box, destination);
}

void Renderer::copy(Image to, const Box& to_box, Image from, const Box& from_box) {
    parts_->blitter.copy(to, to_box, from, from_box);
}

void Renderer::blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter) {
    parts_->blitter.blit(to, to_rect, from, from_rect, filter);
}

void Renderer::fill_edges(Texture& texture) { parts_->blitter.fill_edges(texture); }

void Renderer::clear_color(Image image, const Rect& rect, const std::array<float, 4>& color, bool srgb) {
    gl::clear_color(parts_->state, image, rect, color, srgb);
}

void Renderer::clear_depth_stencil(Image image, const Rect& rect, const DepthStencilClear& values) {
    gl::clear_depth_stencil(parts_->state, image, rect, values);
}

void Renderer::generate_mipmaps(Texture& texture, BlitFilter filter) {
    parts_->blitter.generate_mipmaps(texture, filter);
}

}  // namespace reglaze::gl
