// Buffers of vertices or indices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "gl_backend/resources/owned.h"

namespace reglaze::gl {

class Buffer;  // lives on the render thread

Owned<Buffer> create_buffer(Recorder& recorder, uint32_t size, bool dynamic);  // throws std::bad_alloc
void destroy(Recorder& recorder, Buffer* buffer) noexcept;

// In order with draws, and without waiting for them.
void upload(Recorder& recorder, Buffer& buffer, uint32_t offset, std::span<const std::byte> data) noexcept;
// Says that later draws read only what is uploaded from now on, which lets the driver give the buffer new storage.
void discard(Recorder& recorder, Buffer& buffer) noexcept;

}  // namespace reglaze::gl
