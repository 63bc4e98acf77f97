// Keeps a sampler object for each sampler state in use.
#pragma once

#include "gl_backend/commands/draw_state.h"
#include "gl_backend/driver/gl_name.h"
#include "gl_backend/host/hash.h"

namespace reglaze::gl {

// It is compared as bytes, and so has no padding.
struct SamplerKey {
    SamplerState state;
    uint16_t min_lod = 0;
    uint16_t decodes_srgb = 0;
    bool operator==(const SamplerKey&) const = default;
};

class SamplerCache {
public:
    SamplerCache();

    // A sampler object holds a part of the texture binding too.
    SamplerKey key_of(const SamplerState& state, const TextureBinding& texture) const {
        const int min_lod = texture.min_level > texture.base_level ? texture.min_level - texture.base_level : 0;
        return {state, static_cast<uint16_t>(min_lod), decides_srgb_ && texture.srgb};
    }
    GLuint find(const SamplerKey& key);
    // A game that animates its bias or border colour would otherwise make samplers without end. Returns true if all
    // were deleted, and so must be bound again.
    bool trim();

private:
    const bool decides_srgb_;
    ByteMap<SamplerKey, SamplerName> names_;
};

}  // namespace reglaze::gl
