// A texture as the render thread sees it.
#pragma once

#include <memory>

#include "gl_backend/driver/gl_texture.h"

namespace reglaze::gl {

struct InternalTexture;

class TextureObject : public GlTexture {
public:
    using GlTexture::GlTexture;

    void note_write(uint8_t level) { stale_snapshot_levels |= 1U << level; }

    std::unique_ptr<InternalTexture> snapshot;  // A draw samples this while it draws to the texture itself.
    uint32_t stale_snapshot_levels = ~0U;
    uint8_t stalls = 0;  // TextureRenaming counts here the uploads that had to wait.
};

// A texture that the render thread makes for itself. Its contents start undefined.
struct InternalTexture {
    InternalTexture(TextureUnits& units, const TextureDesc& desc) : object(units, desc), handle{desc, &object} {}

    TextureObject object;
    Texture handle;
};

}  // namespace reglaze::gl
