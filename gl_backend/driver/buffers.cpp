#include "gl_backend/driver/buffers.h"

#include "gl_backend/driver/driver_info.h"

namespace reglaze::gl {
namespace {

GLsizeiptr signed_size(size_t size) { return static_cast<GLsizeiptr>(size); }

}  // namespace

BufferName create_gl_buffer(size_t size, GLenum usage) {
    auto name = BufferName::create(glGenBuffers);
    glBindBuffer(GL_COPY_WRITE_BUFFER, *name);
    glBufferData(GL_COPY_WRITE_BUFFER, signed_size(size), nullptr, usage);
    return name;
}

MappedBuffer create_mapped_buffer(size_t size) {
    if (!driver_info()->has(Feature::BufferStorage)) return {};
    constexpr GLbitfield access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    auto name = BufferName::create(glGenBuffers);
    glBindBuffer(GL_COPY_WRITE_BUFFER, *name);
    glBufferStorage(GL_COPY_WRITE_BUFFER, signed_size(size), nullptr, access);
    void* memory = glMapBufferRange(GL_COPY_WRITE_BUFFER, 0, signed_size(size), access);
    return {std::move(name), static_cast<std::byte*>(memory)};
}

void write_buffer(GLuint buffer, size_t offset, std::span<const std::byte> data) {
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
    glBufferSubData(GL_COPY_WRITE_BUFFER, signed_size(offset), signed_size(data.size()), data.data());
}

void read_buffer(GLuint buffer, std::span<std::byte> data) {
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, signed_size(data.size()), data.data());
}

void copy_buffer(GLuint to, size_t to_offset, GLuint from, size_t from_offset, size_t size) {
    glBindBuffer(GL_COPY_READ_BUFFER, from);
    glBindBuffer(GL_COPY_WRITE_BUFFER, to);
    glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_COPY_WRITE_BUFFER, signed_size(from_offset), signed_size(to_offset),
                        signed_size(size));
}

void orphan_buffer(GLuint buffer, size_t size, GLenum usage) {
    if (driver_info()->has(Feature::InvalidateData)) return glInvalidateBufferData(buffer);
    glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
    glBufferData(GL_COPY_WRITE_BUFFER, signed_size(size), nullptr, usage);
}

}  // namespace reglaze::gl
