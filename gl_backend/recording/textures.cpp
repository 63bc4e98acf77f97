#include "gl_backend/recording/textures.h"

#include "gl_backend/recording/recorder.h"
#include "gl_backend/rendering/renderer.h"

namespace reglaze::gl {

Owned<Texture> create_texture(Recorder& recorder, const TextureDesc& desc, InitialContents contents) {
    Owned<Texture> owned(new Texture{desc}, {&recorder});
    recorder.resources().textures.insert(owned.get());
    recorder.submit([texture = owned.get(), contents](Renderer& renderer) { renderer.allocate(*texture, contents); });
    return owned;
}

void destroy(Recorder& recorder, Texture* texture) noexcept {
    recorder.resources().textures.erase(texture);
    recorder.forget(texture);
    recorder.submit([texture](Renderer& renderer) {
        renderer.deallocate(*texture);
        delete texture;
    });
}

}  // namespace reglaze::gl
