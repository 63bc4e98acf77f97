// Creating, filling and destroying buffers of vertices or indices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "gl_backend/commands/buffer.h"
#include "gl_backend/recording/owned.h"

namespace reglaze::gl {

// Throws std::bad_alloc.
Owned<Buffer> create_buffer(Recorder& recorder, uint32_t size, bool dynamic);
void destroy(Recorder& recorder, Buffer* buffer) noexcept;

// The upload happens in order with the draws, and the caller does not wait for them.
void upload(Recorder& recorder, Buffer& buffer, uint32_t offset, std::span<const std::byte> data) noexcept;
// Says that later draws read only what is uploaded from now on, which lets the driver give the buffer new storage.
void discard(Recorder& recorder, Buffer& buffer) noexcept;

}  // namespace reglaze::gl
