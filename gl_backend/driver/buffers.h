// The operations on GL buffers. They use only the copy targets, which no draw depends on.
#pragma once

#include <cstddef>
#include <span>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/driver/gl_name.h"

namespace reglaze::gl {

BufferName create_gl_buffer(size_t size, GLenum usage);

struct MappedBuffer {
    BufferName name;
    std::byte* memory = nullptr;
};
// Writes to the memory reach every command that is issued afterwards. It is null if the driver cannot do that.
MappedBuffer create_mapped_buffer(size_t size);

void write_buffer(GLuint buffer, size_t offset, std::span<const std::byte> data);
void read_buffer(GLuint buffer, std::span<std::byte> data);
void copy_buffer(GLuint to, size_t to_offset, GLuint from, size_t from_offset, size_t size);
// Gives up the contents, so that writing need not wait for the draws that read them.
void orphan_buffer(GLuint buffer, size_t size, GLenum usage);

}  // namespace reglaze::gl
