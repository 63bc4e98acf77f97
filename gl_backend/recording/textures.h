// Creating and destroying textures.
#pragma once

#include "gl_backend/commands/texture.h"
#include "gl_backend/recording/owned.h"

namespace reglaze::gl {

// Throws std::bad_alloc.
Owned<Texture> create_texture(Recorder& recorder, const TextureDesc& desc,
                              InitialContents contents = InitialContents::Zero);
void destroy(Recorder& recorder, Texture* texture) noexcept;

}  // namespace reglaze::gl
