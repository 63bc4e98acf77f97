// Creating and destroying textures.
#pragma once

#include "gl_backend/commands/texture.h"
#include "gl_backend/recording/owned.h"

namespace reglaze::gl {

// Throws std::bad_alloc. The contents start as zero for formats that can be drawn to, and undefined otherwise.
Owned<Texture> create_texture(Recorder& recorder, const TextureDesc& desc);
void destroy(Recorder& recorder, Texture* texture) noexcept;

}  // namespace reglaze::gl
