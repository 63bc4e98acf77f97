// The renderer's methods for the stream ring, buffers and textures.
#include <utility>

#include "gl_backend/driver/buffers.h"
#include "gl_backend/rendering/clears.h"
#include "gl_backend/rendering/renderer_parts.h"

namespace reglaze::gl {
namespace {

GLenum usage_of(const Buffer& buffer) { return buffer.dynamic ? GL_DYNAMIC_DRAW : GL_STATIC_DRAW; }

}  // namespace

FreeSegments& Renderer::free_stream_segments() { return parts_->stream.free_segments(); }
void Renderer::commit_stream(const StreamPosition& position) { parts_->stream.commit(position); }

void Renderer::leave_stream_segment() {
    parts_->stream.leave_segment();
    parts_->renaming.after_flush();
}

void Renderer::allocate(Buffer& buffer) { buffer.name = create_gl_buffer(buffer.size, usage_of(buffer)).release(); }

void Renderer::deallocate(Buffer& buffer) {
    parts_->state.forget(&buffer);
    const BufferName deleted(std::exchange(buffer.name, 0));
}

void Renderer::upload(Buffer& buffer, uint32_t offset, std::span<const std::byte> data) {
    StreamBuffer& stream = parts_->stream;
    if (stream.holds(data.data()))
        copy_buffer(buffer.name, offset, stream.buffer().name, stream.offset_of(data.data()), data.size());
    else
        write_buffer(buffer.name, offset, data);
}

void Renderer::discard(Buffer& buffer) { orphan_buffer(buffer.name, buffer.size, usage_of(buffer)); }

void Renderer::allocate(Texture& texture, InitialContents contents) {
    texture.object = new TextureObject(parts_->state.units, texture.desc);
    if (contents == InitialContents::Zero) clear_texture(parts_->state, texture);
}

void Renderer::deallocate(Texture& texture) {
    const std::unique_ptr<TextureObject> object(std::exchange(texture.object, nullptr));
    if (object && object->snapshot) parts_->state.forget(&object->snapshot->handle);
    parts_->state.forget(&texture);
    parts_->renaming.forget(&texture);
}

void Renderer::upload(Image image, const Box& box, UploadOptions options, const std::byte* packed) {
    const Format format = options.as_rgba ? Format::Rgba8 : image.texture->desc.format;
    StreamBuffer& stream = parts_->stream;
    if (options.sole_writer) parts_->renaming.before_upload(image, box);
    const bool from_buffer = stream.holds(packed);
    if (from_buffer) glBindBuffer(GL_PIXEL_UNPACK_BUFFER, stream.buffer().name);
    image.texture->object->write(image.level, image.face, box, format,
                                 from_buffer ? reinterpret_cast<const void*>(stream.offset_of(packed)) : packed);
    if (from_buffer) glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    if (options.sole_writer) parts_->renaming.after_upload(image, box);
    parts_->feedback.note_write(image);
}

void Renderer::download(Image image, const Box& box, const Pixels& destination) {
    if (image.texture->desc.samples > 1) return download(parts_->blitter.plain_copy(image).image(), box, destination);
    wait_for_draws_if_needed();
    parts_->copier.read(image, box, destination);
}

void Renderer::copy(Image to, const Box& to_box, Image from, const Box& from_box) {
    parts_->blitter.copy(to, to_box, from, from_box);
    parts_->feedback.note_write(to);
}

void Renderer::blit(Image to, const Rect& to_rect, Image from, const Rect& from_rect, BlitFilter filter) {
    parts_->blitter.blit(to, to_rect, from, from_rect, filter);
    parts_->feedback.note_write(to);
}

void Renderer::fill_edges(Texture& texture) {
    parts_->blitter.fill_edges(texture);
    parts_->feedback.note_write({&texture});
}

void Renderer::clear_color(Image image, const Rect& rect, const std::array<float, 4>& color, bool srgb) {
    gl::clear_color(parts_->state, image, rect, color, srgb);
    parts_->feedback.note_write(image);
}

void Renderer::clear_depth_stencil(Image image, const Rect& rect, const DepthStencilClear& values) {
    gl::clear_depth_stencil(parts_->state, image, rect, values);
    parts_->feedback.note_write(image);
}

void Renderer::generate_mipmaps(Texture& texture, BlitFilter filter) {
    parts_->blitter.generate_mipmaps(texture, filter);
    for (uint8_t level = 1; level < texture.desc.levels; ++level) parts_->feedback.note_write({&texture, level});
}

}  // namespace reglaze::gl
