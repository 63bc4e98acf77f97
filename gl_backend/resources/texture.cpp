#include "gl_backend/resources/texture.h"

#include "gl_backend/commands/recorder.h"
#include "gl_backend/pipeline/renderer.h"
#include "gl_backend/resources/texture_object.h"

namespace reglaze::gl {

Owned<Texture> create_texture(Recorder& recorder, const TextureDesc& desc) {
    Owned<Texture> owned(new Texture(desc), {&recorder});
    recorder.inventory().textures.insert(owned.get());
    recorder.submit([texture = owned.get()](Renderer&) { texture->allocate_cleared(); });
    return owned;
}

void destroy(Recorder& recorder, Texture* texture) noexcept {
    recorder.inventory().textures.erase(texture);
    recorder.forget(texture);
    recorder.submit([texture](Renderer& renderer) {
        if (texture->snapshot) renderer.state.forget(texture->snapshot.get());
        renderer.state.forget(texture);
        renderer.spares.forget(texture);
        delete texture;
    });
}

const TextureDesc& desc_of(const Texture& texture) { return texture.desc; }

}  // namespace reglaze::gl
